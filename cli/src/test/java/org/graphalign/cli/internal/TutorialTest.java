package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the tutorial's commands into a shell, and holds it to what it says they print. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern STEP =
      Pattern.compile("(?ms)^\\$ (.*?(?<!\\\\))\n(.*?)(?=^\\$ |\\z)");
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");
  private static final String GAP = "...";

  /** Only a slow machine prints these. */
  private static final String PROGRESS = "[a-z ]+ \\d+%";

  /** Scores and accuracies differ a little with the back end of the numerics. */
  private static final double SLACK = 0.15;

  @TempDir Path folder;

  @Test
  void eachCommandPrintsWhatIsShown() throws IOException, InterruptedException {
    Installation installation = new Installation(folder.resolve("home"));
    Path clone = Files.createDirectory(folder.resolve("clone"));
    Files.createSymbolicLink(clone.resolve("graphalign"), installation.launcher());
    Files.createSymbolicLink(clone.resolve("examples"), Installation.ROOT.resolve("examples"));
    Files.copy(
        Installation.ROOT.resolve("run-experiment"),
        clone.resolve("run-experiment"),
        StandardCopyOption.COPY_ATTRIBUTES);
    List<MatchResult> steps =
        BLOCK
            .matcher(Files.readString(Installation.ROOT.resolve("docs/tutorial.md")))
            .results()
            .flatMap(block -> STEP.matcher(block.group(1)).results())
            .toList();
    assertThat(steps).hasSizeGreaterThan(10);

    List<String> script = new ArrayList<>(List.of("exec 2>&1"));
    for (MatchResult step : steps) {
      String command = step.group(1);
      if (command.matches("\\w+=\\S+")) {
        script.add(command);
        continue;
      }
      Installation.Result result =
          installation.run(clone, List.of("sh", "-c", String.join("\n", script) + "\n" + command));
      assertThat(result.status()).as("%s%n%s", command, result.out()).isZero();
      List<String> printed = result.out().lines().filter(line -> !line.matches(PROGRESS)).toList();
      assertThat(fits(step.group(2).lines().toList(), printed))
          .as("docs/tutorial.md shows%n%s%nbut it prints%n%s", step.group(), result.out())
          .isTrue();
    }
  }

  private static boolean fits(List<String> shown, List<String> printed) {
    if (shown.isEmpty()) {
      return printed.isEmpty();
    } else if (shown.get(0).equals(GAP)) {
      return IntStream.rangeClosed(0, printed.size())
          .anyMatch(skipped -> fits(from(1, shown), from(skipped, printed)));
    }
    return !printed.isEmpty()
        && areAlike(shown.get(0), printed.get(0))
        && fits(from(1, shown), from(1, printed));
  }

  private static List<String> from(int first, List<String> lines) {
    return lines.subList(first, lines.size());
  }

  private static boolean areAlike(String shown, String printed) {
    if (shown.endsWith(GAP)) {
      return printed.startsWith(shown.substring(0, shown.length() - GAP.length()));
    }
    double[] expected = decimals(shown);
    double[] found = decimals(printed);
    return DECIMAL.matcher(shown).replaceAll("#").equals(DECIMAL.matcher(printed).replaceAll("#"))
        && IntStream.range(0, found.length)
            .allMatch(k -> Math.abs(expected[k] - found[k]) <= SLACK);
  }

  private static double[] decimals(String line) {
    return DECIMAL
        .matcher(line)
        .results()
        .mapToDouble(m -> Double.parseDouble(m.group()))
        .toArray();
  }
}
