package org.graphalign.cli.internal;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.Option;

/**
 * Spells options as Python's keyword arguments. A message names an option by its flag, and the
 * option's declaration says whether a value follows. No wording of a sentence matters.
 */
final class Keywords {
  // A user's own text is in quotes, and is passed over.
  private static final Pattern FLAG =
      Pattern.compile("(?<=^|\\s)'[^'\n]*'|(?<=^|[\\s(])(--[a-z]+(?:-[a-z]+)*)(?: (\\S*\\w))?");
  private static final Set<String> COLLECTED = Set.of("--param", "--refine-param", "--metric");
  private static final Supplier<Map<String, Option>> OPTIONS =
      Suppliers.memoize(Keywords::allOptions);

  private Keywords() {}

  private static Map<String, Option> allOptions() {
    Map<String, Option> options = new HashMap<>();
    CommandLine.commands().forEach(command -> options.putAll(Arguments.optionsOf(command)));
    return options;
  }

  static String of(String flag) {
    return flag.replaceFirst("^--", "").replace('-', '_') + (COLLECTED.contains(flag) ? "s" : "");
  }

  static String inPlaceOfFlags(String message) {
    return FLAG.matcher(message).replaceAll(found -> Matcher.quoteReplacement(argument(found)));
  }

  private static String argument(MatchResult found) {
    Option option = found.group(1) == null ? null : OPTIONS.get().get(found.group(1));
    if (option == null) {
      return found.group();
    }
    String keyword = of(option.flag());
    String next = Objects.requireNonNullElse(found.group(2), "");
    if (option.value().isEmpty() || !takes(option, next)) {
      return (option.value().isEmpty() ? keyword + "=True" : "`" + keyword + "`")
          + inPlaceOfFlags(found.group().substring(option.flag().length()));
    }
    return keyword + "=" + (next.matches("[\\d.]+") ? next : '"' + next + '"');
  }

  private static boolean takes(Option option, String word) {
    return (option.name().equals("format") ? Format.ids() : option.words()).contains(word)
        || word.matches("\\d.*|.+[,=].+");
  }
}
