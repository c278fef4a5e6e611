package org.graphalign.cli.internal;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.Parameters;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphalign.formats.internal.graph.Format;

/** Help pages, made from the commands' annotations. */
final class Help {
  private static final int WIDTH = 100;

  /** More flags than these do not fit a screen, and get headings. */
  private static final int MOST_UNGROUPED = 25;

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
    Map<String, ParameterDescription> flags = new TreeMap<>();
    parser.getParameters().stream()
        .filter(flag -> !flag.getParameter().hidden())
        .forEach(flag -> flags.put(flag.getLongestName(), flag));
    if (flags.size() <= MOST_UNGROUPED) {
      out.println();
      flags(flags.values().stream(), out);
      return;
    }
    for (FlagGroup group : FlagGroup.values()) {
      List<String> names =
          flags.keySet().stream()
              .filter(name -> FlagGroup.of(name) == group)
              .sorted(group.order())
              .toList();
      if (!names.isEmpty()) {
        out.println();
        out.println(group.heading() + ":");
        flags(names.stream().map(flags::get), out);
      }
    }
  }

  private static void flags(Stream<ParameterDescription> flags, PrintWriter out) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (ParameterDescription flag : flags.toList()) {
      String[] parts =
          flag.getDescription()
              .replace(ReadFlags.FORMATS, String.join(", ", Format.ids()))
              .split("  ", 2);
      rows.put(
          flag.getNames() + (parts.length == 2 ? " " + parts[0] : ""), parts[parts.length - 1]);
    }
    columns(rows, out);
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
