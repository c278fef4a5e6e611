package org.graphalign.evaluation.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.evaluation.internal.config.Contender;
import org.graphalign.evaluation.internal.run.code.ParameterText;

/** What the user hears of a config's outside programs before one starts. No report has it. */
final class ProgramNotices {
  // These could hide a part of the line on a terminal, or turn it round.
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private ProgramNotices() {}

  static List<String> of(Plan plan) {
    Set<String> notices = new LinkedHashSet<>();
    for (Contender contender : plan.experiment().contenders()) {
      plan.experiment().datasets().stream()
          .filter(contender::runsOn)
          .flatMap(dataset -> contender.on(dataset).stream())
          .flatMap(method -> ParameterText.of(plan.plugins(), method).stream())
          .filter(ParameterText::isLine)
          .forEach(
              line -> notices.add(contender.label() + " runs a program: '" + line.text() + "'"));
    }
    List<String> large =
        plan.programs().tooLargeFolders().stream().map(Path::toString).sorted().toList();
    if (!large.isEmpty()) {
      notices.add(
          "a change of code deep in these large folders runs nothing again: "
              + String.join(", ", large)
              + ". If a program's code lies there, list it under 'watch'.");
    }
    return notices.stream().map(ProgramNotices::visible).toList();
  }

  private static String visible(String text) {
    return INVISIBLE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.format(Locale.ROOT, "\\u%04x", found.group().codePointAt(0))));
  }
}
