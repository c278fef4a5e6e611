package org.graphalign.cli.internal;

import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words a message for Python, where each flag is a keyword argument. */
final class Keywords {
  private static final String CHOICE =
      "yes|no|none|id|edges|matrix|triples|pairs|groups|target|weights|e-values|distances|tab|comma"
          + "|semicolon|space|pipe|point|from,to|same-names|similar-\\w+";
  // A user's own text is in quotes, and is passed over.
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<=^|\\s)'[^'\n]*'|(?<=^|[\\s(])--([a-z]+(?:-[a-z]+)*)(?: (\\d+(?:[,.]\\w+)*\\w*|(?:"
              + CHOICE
              + ")\\b))?");
  private static final Pattern QUOTED_FLAG = Pattern.compile("'--([a-z0-9-]+)'");
  private static final Pattern HELP = Pattern.compile("'graphalign (\\w+) --help'");
  private static final Pattern LINE_OF_AN_OBJECT = Pattern.compile("(?m)^(the [a-z ]+), line \\d+");
  private static final Pattern NO_NUMBER =
      Pattern.compile("^\"(--[a-z-]+)\": couldn't convert \"(.*)\" to an? (\\w+)");
  private static final Pattern LACKING =
      Pattern.compile("its command line lacks \\{(known|prior|between|source-embedding)}[^.]*\\.");
  private static final Set<String> SWITCHES =
      Set.of("directed", "undirected", "unweighted", "simple", "offline", "fresh", "retry-failed");
  private static final Map<String, String> PLURALS =
      Map.of("param", "params", "refine-param", "refine_params", "metric", "metrics");

  private Keywords() {}

  static String inPlaceOfFlags(String message) {
    String text =
        message.startsWith("there is no option")
            ? QUOTED_FLAG.matcher(message).replaceAll(flag -> "'" + keyword(flag.group(1)) + "'")
            : message;
    text = HELP.matcher(text).replaceAll("help(graphalign.$1)");
    text = NO_NUMBER.matcher(text).replaceAll(Keywords::withKindOfNumber);
    text = LACKING.matcher(text).replaceAll(Keywords::withParameter);
    text = LINE_OF_AN_OBJECT.matcher(text).replaceAll("$1");
    return FLAG.matcher(text).replaceAll(found -> Matcher.quoteReplacement(argument(found)));
  }

  private static String withKindOfNumber(MatchResult wrong) {
    return "$1 takes a " + (wrong.group(3).equals("double") ? "" : "whole ") + "number, not '$2'";
  }

  private static String withParameter(MatchResult lacking) {
    String name = lacking.group(1).equals("source-embedding") ? "embeddings" : lacking.group(1);
    return "$0 A function needs a parameter named `" + name + "`.";
  }

  private static String argument(MatchResult found) {
    String flag = found.group(1);
    String value = found.group(2);
    if (flag == null) {
      return found.group();
    } else if (SWITCHES.contains(flag)) {
      return keyword(flag) + "=True" + (value == null ? "" : " " + value);
    } else if (value == null) {
      return "`" + keyword(flag) + "`";
    }
    return keyword(flag) + "=" + (value.matches("[\\d.]+") ? value : '"' + value + '"');
  }

  private static String keyword(String flag) {
    return PLURALS.getOrDefault(flag, flag.replace('-', '_'));
  }
}
