package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types the manual's commands into a shell, holds it to what it says they print, and follows its
 * links.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** These pages may have no block that is not run. */
  private static final List<String> WHOLLY_RUN =
      List.of("README.md", "docs/tutorial.md", "docs/recipes.md");

  private static final Pattern STEP =
      Pattern.compile("(?ms)^\\$ (.*?(?<!\\\\))\n(.*?)(?=^\\$ |\\z)");
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");
  private static final String GAP = "...";

  /** Only a slow machine prints these. */
  private static final String PROGRESS = "[a-z ]+ \\d+%";

  /** Scores and accuracies differ a little with the back end of the numerics. */
  private static final double SLACK = 0.15;

  /** A whole experiment would be slow on the portable back end. */
  private static final Map<String, String> OWN_SPEED =
      Map.of("GRAPHALIGN_JAVA_OPTS", "-Dgraphalign.backend=openblas");

  @TempDir Path folder;

  private Installation installation;
  private Path clone;
  private final List<String> script =
      new ArrayList<>(List.of("exec 2>&1", "PATH=$JAVA_HOME/bin:$PATH"));

  static Stream<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Installation.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md"),
          docs
              .map(page -> "docs/" + page.getFileName())
              .filter(page -> page.endsWith(".md"))
              .sorted()
              .toList()
              .stream());
    }
  }

  static Stream<String> pagesWithCommands() throws IOException {
    return pages().filter(page -> WHOLLY_RUN.contains(page) || text(page).contains("```console"));
  }

  private static String text(String page) {
    return contentOf(Installation.ROOT.resolve(page).toFile(), StandardCharsets.UTF_8);
  }

  private static String prose(String page) {
    return BLOCK.matcher(text(page)).replaceAll("");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(String page) {
    assertThat(LINK.matcher(prose(page)).results().toList())
        .isNotEmpty()
        .allSatisfy(
            link -> {
              Path target =
                  link.group(1).isEmpty()
                      ? Path.of(page)
                      : Path.of(page).resolveSibling(link.group(1));
              assertThat(Installation.ROOT.resolve(target)).exists();
              if (!link.group(2).isEmpty()) {
                assertThat(
                        HEADING
                            .matcher(prose(target.toString()))
                            .results()
                            .map(
                                heading ->
                                    heading
                                        .group(1)
                                        .toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-')))
                    .contains(link.group(2));
              }
            });
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void eachCommandPrintsWhatIsShown(String page) throws IOException, InterruptedException {
    makeClone();
    boolean wholly = WHOLLY_RUN.contains(page);
    if (wholly) {
      assertThat(prose(page)).as("an indented block would not be run").doesNotContain("\n\n    ");
    }
    String printed = "";
    for (MatchResult block :
        BLOCK
            .matcher(text(page))
            .results()
            .filter(each -> wholly || each.group(1).equals("console"))
            .toList()) {
      String code = block.group(2);
      switch (block.group(1)) {
        case "console" -> converse(code);
        case "sh" -> printed = type(code.replaceAll("(?m)^mvn verify .*", ""), OWN_SPEED);
        case "text" -> requireFit(GAP + "\n" + code, printed);
        case "java" ->
            Files.writeString(
                clone.resolve(code.replaceAll("(?s).*public class (\\w+).*", "$1.java")), code);
        case "latex" -> typeset(code);
        case "python" -> assertThat(text("python/tests/test_docs.py")).contains('"' + page + '"');
        default -> fail("nothing runs this block:%n%s", block.group());
      }
    }
  }

  private void makeClone() throws IOException {
    installation = new Installation(folder.resolve("home"));
    clone = Files.createDirectory(folder.resolve("clone"));
    Files.createSymbolicLink(clone.resolve("graphalign"), installation.launcher());
    Files.createSymbolicLink(
        Files.createDirectories(clone.resolve("cli/target")).resolve("lib"),
        folder.resolve("home/lib"));
    for (String name : List.of("examples", "configs")) {
      Files.createSymbolicLink(clone.resolve(name), Installation.ROOT.resolve(name));
    }
    Files.copy(
        Installation.ROOT.resolve("run-experiment"),
        clone.resolve("run-experiment"),
        StandardCopyOption.COPY_ATTRIBUTES);
  }

  private void converse(String block) throws IOException, InterruptedException {
    assertThat(block).startsWith("$ ");
    for (MatchResult step : STEP.matcher(block).results().toList()) {
      if (step.group(1).matches("\\w+=\\S+")) {
        script.add(step.group(1));
      } else {
        requireFit(step.group(2), type(step.group(1), Map.of()));
      }
    }
  }

  private String type(String command, Map<String, String> environment)
      throws IOException, InterruptedException {
    Installation.Result result =
        installation
            .start(
                clone,
                List.of("sh", "-ec", String.join("\n", script) + "\n" + command),
                environment)
            .await();
    assertThat(result.status()).as("%s%n%s", command, result.out()).isZero();
    return result.out();
  }

  private void typeset(String body) throws IOException, InterruptedException {
    assumeFalse(type("command -v pdflatex || true", Map.of()).isEmpty(), "pdflatex is absent");
    Files.writeString(
        clone.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{graphicx,booktabs}\\begin{document}\n"
            + body
            + "\\end{document}\n");
    type("pdflatex -interaction=nonstopmode -halt-on-error paper.tex", Map.of());
  }

  private static void requireFit(String shown, String printed) {
    assertThat(
            fits(
                shown.lines().toList(),
                printed.lines().filter(line -> !line.matches(PROGRESS)).toList()))
        .as("the page shows%n%s%nbut it prints%n%s", shown, printed)
        .isTrue();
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
