package org.graphalign.cli.internal;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import com.beust.jcommander.ParameterException;
import com.beust.jcommander.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;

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

  static void parse(Command command, List<String> args) {
    String seeHelp = " See 'graphalign " + nameOf(command) + " --help'.";
    JCommander parser = parserOf(command);
    try {
      parser.parse(checkedFlags(parser, args, seeHelp).toArray(String[]::new));
    } catch (ParameterException wrong) {
      throw new InputException(
          String.valueOf(wrong.getMessage()).replaceFirst("\\.?$", ".") + seeHelp, wrong);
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

  // JCommander would take a misspelt flag for a file name, and knows no --flag=value.
  private static List<String> checkedFlags(JCommander parser, List<String> args, String seeHelp) {
    Map<String, ParameterDescription> flags = new TreeMap<>();
    for (ParameterDescription flag : parser.getParameters()) {
      Arrays.stream(flag.getParameter().names()).forEach(name -> flags.put(name, flag));
    }
    List<String> checked = new ArrayList<>();
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      if (!arg.startsWith("-") || arg.equals("-")) {
        checked.add(arg);
        continue;
      }
      String[] parts = arg.split("=", 2);
      ParameterDescription flag = flags.get(parts[0]);
      if (flag == null) {
        throw new InputException(
            "there is no option '"
                + parts[0]
                + "'."
                + Suggestions.didYouMean(parts[0], flags.keySet())
                + seeHelp);
      }
      if (parts.length == 2 && parts[1].equals(UNSET)) {
        continue;
      }
      boolean takesValue = flag.getParameterized().getType() != boolean.class;
      if (!takesValue && parts.length == 2) {
        throw new InputException(parts[0] + " takes no value." + seeHelp);
      }
      checked.addAll(List.of(parts));
      if (takesValue && parts.length == 1) {
        String value = rest.hasNext() ? rest.next() : null;
        if (value == null || flags.containsKey(value)) {
          throw new InputException(parts[0] + " needs a value." + seeHelp);
        }
        checked.add(value);
      }
    }
    return checked;
  }
}
