package org.graphalign.cli.internal;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameters;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.Option;
import org.graphalign.formats.internal.io.ReadOptions;

/** Help pages, made from the commands' annotations. */
final class Help {
  private static final int WIDTH = 100;

  /** More flags than these do not fit a screen, and get headings. */
  private static final int MOST_UNGROUPED = 30;

  private Help() {}

  static void overview(List<Command> commands, PrintWriter out) {
    out.println("graphalign finds which node of one graph is which node of another.");
    out.println();
    out.println("Usage: graphalign COMMAND [OPTIONS]");
    out.println();
    Map<String, String> rows = new LinkedHashMap<>();
    commands.forEach(command -> rows.put(Arguments.nameOf(command), summary(command)));
    columns(rows, out);
    out.println();
    out.println(
        "'graphalign COMMAND --help' lists a command's options, and 'graphalign --version' the version.");
    out.println("Exit status: 0 done, 1 a run failed, 2 bad input or usage.");
  }

  static void command(Command command, PrintWriter out) {
    JCommander parser = Arguments.parserOf(command);
    String operands =
        parser.getMainParameter() == null ? "" : " " + parser.getMainParameterDescription();
    out.println("Usage: graphalign " + Arguments.nameOf(command) + operands + " [OPTIONS]");
    out.println();
    out.println(summary(command));
    List<Option> options =
        Arguments.optionsOf(command).values().stream()
            .sorted(Comparator.comparing(Option::name))
            .toList();
    if (options.size() <= MOST_UNGROUPED) {
      flags("", options, out);
      return;
    }
    for (FlagGroup group : FlagGroup.values()) {
      flags(
          group.heading() + ":",
          options.stream()
              .filter(
                  option -> FlagGroup.of(option.flag()) == group && !option.is(Option.Trait.HIDDEN))
              .sorted(Comparator.comparingInt(option -> group.flags().indexOf(option.flag())))
              .toList(),
          out);
    }
    if (options.stream().anyMatch(option -> option.is(Option.Trait.HIDDEN))) {
      String sided =
          ReadOptions.OPTIONS.stream()
              .filter(option -> option.is(Option.Trait.SIDED))
              .map(Option::name)
              .collect(Collectors.joining(", "));
      columns(
          Map.of(
              "--source-FLAG, --target-FLAG", "One of these for one graph alone: " + sided + "."),
          out);
    }
  }

  private static void flags(String heading, List<Option> options, PrintWriter out) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option option : options) {
      String formats =
          option.name().equals("format") ? " One of " + String.join(", ", Format.ids()) + "." : "";
      rows.put((option.flag() + " " + option.value()).strip(), option.help() + formats);
    }
    if (!rows.isEmpty()) {
      out.println(heading.isEmpty() ? "" : System.lineSeparator() + heading);
      columns(rows, out);
    }
  }

  private static String summary(Command command) {
    return command.getClass().getAnnotation(Parameters.class).commandDescription();
  }

  /** Prints terms beside their explanations, which wrap within their column. */
  static void columns(Map<String, String> rows, PrintWriter out) {
    int indent = 4 + rows.keySet().stream().mapToInt(String::length).max().orElse(0);
    rows.forEach(
        (term, text) -> {
          StringBuilder line =
              new StringBuilder("  " + term + " ".repeat(indent - 3 - term.length()));
          for (String word : text.split(" ", -1)) {
            if (line.length() > indent && line.length() + word.length() >= WIDTH) {
              out.println(line);
              line = new StringBuilder(" ".repeat(indent - 1));
            }
            line.append(' ').append(word);
          }
          out.println(line);
        });
  }
}
