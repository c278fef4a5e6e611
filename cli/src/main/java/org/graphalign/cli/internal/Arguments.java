package org.graphalign.cli.internal;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import com.beust.jcommander.Parameters;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Primitives;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.formats.internal.io.Option;

/** Fills a command's fields from its arguments, and words what is wrong with them. */
final class Arguments {
  // The value of a flag that is only to be checked by its name, as Python's None is. No shell can
  // pass it.
  private static final String UNSET = "\0";

  private Arguments() {}

  static String nameOf(Command command) {
    return command.getClass().getAnnotation(Parameters.class).commandNames()[0];
  }

  static JCommander parserOf(Command command) {
    JCommander parser = JCommander.newBuilder().addObject(command).expandAtSign(false).build();
    parser.createDescriptions();
    return parser;
  }

  /** Returns all of a command's options by their flags, those of its fields first. */
  static Map<String, Option> optionsOf(Command command) {
    return optionsOf(command, parserOf(command));
  }

  private static Map<String, Option> optionsOf(Command command, JCommander parser) {
    Map<String, Option> options = new LinkedHashMap<>();
    for (ParameterDescription field : parser.getParameters()) {
      String[] parts = field.getDescription().split("  ", 2);
      options.put(
          field.getLongestName(),
          Option.of(
              field.getLongestName().substring("--".length()),
              parts.length == 2 ? parts[0] : "",
              parts[parts.length - 1]));
    }
    command.declared().options().forEach(option -> options.put(option.flag(), option));
    return options;
  }

  static void parse(Command command, List<String> args, Terminal terminal) {
    String seeHelp = " See " + terminal.helpOf(nameOf(command)) + ".";
    JCommander parser = parserOf(command);
    try {
      parser.parse(forFields(command, parser, args, terminal).toArray(String[]::new));
    } catch (ParameterException | InputException wrong) {
      throw new InputException(
          String.valueOf(wrong.getMessage()).replaceFirst("(?<![.?])$", ".") + seeHelp, wrong);
    }
  }

  /** Checks that a command got the operands that its synopsis names, and no others. */
  static void requireOperands(List<String> operands, String... names) {
    if (operands.size() < names.length) {
      throw new InputException(
          names[operands.size()] + " is missing. Give " + String.join(" ", names) + ".");
    }
    if (operands.size() > names.length) {
      throw new InputException(
          "'"
              + operands.get(names.length)
              + "' is one argument too many. Give "
              + String.join(" ", names)
              + " alone.");
    }
  }

  /**
   * Checks the flags, sets the declared ones and returns the rest. JCommander would take a misspelt
   * flag for a file name, and knows no --flag=value.
   */
  private static List<String> forFields(
      Command command, JCommander parser, List<String> args, Terminal terminal) {
    Map<String, Option> options = optionsOf(command, parser);
    List<String> checked = new ArrayList<>();
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      if (!arg.startsWith("-") || arg.equals("-")) {
        checked.add(arg);
        continue;
      }
      String[] parts = arg.split("=", 2);
      Option option = options.get(parts[0]);
      if (option == null) {
        String typed = terminal.spelling(parts[0]);
        throw new InputException(
            "there is no option '"
                + typed
                + "'."
                + Suggestions.didYouMean(
                    typed, options.keySet().stream().map(terminal::spelling).sorted().toList()));
      } else if (parts.length == 2 && parts[1].equals(UNSET)) {
        continue;
      }
      Optional<String> value = valueOf(option, parts, rest, options.keySet());
      if (command.declared().options().contains(option)) {
        command.declared().set(option, value.orElse("yes"));
      } else {
        value.ifPresent(text -> requireNumber(parser, option, text));
        checked.add(option.flag());
        value.ifPresent(checked::add);
      }
    }
    return checked;
  }

  private static Optional<String> valueOf(
      Option option, String[] parts, Iterator<String> rest, Set<String> flags) {
    if (option.value().isEmpty() && parts.length == 2) {
      throw new InputException(option.flag() + " takes no value.");
    } else if (option.value().isEmpty() || parts.length == 2) {
      return Stream.of(parts).skip(1).findFirst();
    }
    String value = rest.hasNext() ? rest.next() : null;
    if (value == null || flags.contains(value)) {
      throw new InputException(option.flag() + " needs a value.");
    }
    return Optional.of(value);
  }

  private static void requireNumber(JCommander parser, Option option, String text) {
    for (ParameterDescription field : parser.getParameters()) {
      Class<?> type = Primitives.wrap(field.getParameterized().getType());
      boolean whole = type == Integer.class || type == Long.class;
      if (field.getLongestName().equals(option.flag())
          && (whole
              ? !text.matches("[-+]?\\d+")
              : type == Double.class && Doubles.tryParse(text) == null)) {
        throw new InputException(
            "%s takes a %snumber, not '%s'.".formatted(option.flag(), whole ? "whole " : "", text));
      }
    }
  }
}
