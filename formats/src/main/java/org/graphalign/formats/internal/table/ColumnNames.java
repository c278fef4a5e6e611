package org.graphalign.formats.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words by which headers name an edge's or a pair's columns. */
public final class ColumnNames {
  /** How far down a header is looked for. */
  public static final int MOST_TITLE_LINES = 20;

  // The last pair may also be two dates, so other words go before it.
  private static final List<List<String>> ENDS =
      pairs(
          "source/target source/destination source/dest src/dst src/dest src/tgt src/trg src/target from/to");
  // These could as well be the names of two nodes.
  private static final List<List<String>> LIKELY_ENDS =
      pairs(
          "origin/destination sender/receiver sender/recipient bait/prey head/tail subject/object start/end"
              + " parent/child ego/alter left/right row/col row/column u/v i/j 1/2 a/b 0/1 x/y");
  private static final Pattern NODE_WORD =
      Pattern.compile(
          "v|col|column|.*(node|vertex|protein|gene|interactor|symbol|user|author|person|actor|entity|character|item|graph|network).*|(id|name).?|.*(id|name)");
  private static final Pattern BARE_NODE_WORD =
      Pattern.compile(
          "(first|second|other)?(node|vertex|protein|gene|user|author|coauthor|person|friend|follower|followee|employee|manager|regulator|tf|target|source|neighbou?r|partner|item|name|id)(id|name)?");
  // These columns of BioGRID come in pairs too, but name no node.
  private static final Pattern ABOUT_A_NODE =
      Pattern.compile("(organism(id|name)?|synonyms)interactor[ab]");
  private static final Pattern ROLE_SUFFIX =
      Pattern.compile("|id|name|node|nodeid|nodename|vertex|label|idx|index");
  private static final List<String> WEIGHTS =
      List.of(
          "weight",
          "weights",
          "edgeweight",
          "wt",
          "w",
          "combinedscore",
          "score",
          "strength",
          "confidence",
          "similarity",
          "probability",
          "value",
          "count");

  private static final Set<String> TYPES =
      Set.of(
          "type",
          "relation",
          "predicate",
          "layer",
          "interaction",
          "edgetype",
          "relationtype",
          "relationid",
          "relationship",
          "interactiontype",
          "layerid");

  private ColumnNames() {}

  /**
   * The columns of the two ends.
   *
   * @param certain whether the words are such that nobody would call two nodes so
   */
  public record Ends(int source, int target, boolean certain) {}

  private static List<List<String>> pairs(String words) {
    return Stream.of(words.split(" ")).map(pair -> List.of(pair.split("/"))).toList();
  }

  /** Reduces a name to its letters and digits, in lower case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    String lower = name.toLowerCase(Locale.ROOT);
    for (int at = 0; at < lower.length(); at++) {
      if (Character.isLetterOrDigit(lower.charAt(at))) {
        key.append(lower.charAt(at));
      }
    }
    return key.toString();
  }

  /**
   * Finds two cells such as "source" and "target", "from_id" and "to_id", or "gene1" and "gene2".
   */
  public static Optional<Ends> ends(List<String> header) {
    List<String> keys =
        header.stream()
            .limit(200)
            .map(ColumnNames::key)
            .map(key -> ABOUT_A_NODE.matcher(key).matches() ? "" : key)
            .toList();
    List<String> firstTwo = keys.subList(0, Math.min(2, keys.size()));
    return find(keys, ENDS.subList(0, ENDS.size() - 1), true)
        .or(() -> find(firstTwo, ENDS, true))
        .or(() -> find(firstTwo, LIKELY_ENDS, false))
        .or(() -> withOneSuffix(firstTwo))
        .or(() -> find(keys, ENDS, true))
        .or(() -> find(keys, LIKELY_ENDS, false));
  }

  public static boolean surelyNamesEnds(List<String> cells) {
    return ends(cells).filter(Ends::certain).isPresent();
  }

  /** As in "source_airport" and "destination_airport". */
  private static Optional<Ends> withOneSuffix(List<String> firstTwo) {
    return ENDS.stream()
        .filter(
            pair ->
                firstTwo.size() == 2
                    && firstTwo.get(0).startsWith(pair.get(0))
                    && firstTwo
                        .get(1)
                        .equals(pair.get(1) + firstTwo.get(0).substring(pair.get(0).length())))
        .map(pair -> new Ends(0, 1, false))
        .findFirst();
  }

  private static Optional<Ends> find(List<String> keys, List<List<String>> pairs, boolean certain) {
    for (List<String> pair : pairs) {
      String first = pair.get(0);
      if (keys.contains(first) && keys.contains(pair.get(1)) && first.matches("..+|u|i")) {
        return Optional.of(new Ends(keys.indexOf(first), keys.indexOf(pair.get(1)), certain));
      }
    }
    for (List<String> pair : pairs) {
      for (int column = 0; column < keys.size(); column++) {
        String other = counterpart(keys.get(column), pair.get(0), pair.get(1));
        if (other != null && keys.contains(other)) {
          return Optional.of(new Ends(column, keys.indexOf(other), certain));
        }
      }
    }
    return Optional.empty();
  }

  private static @Nullable String counterpart(String key, String first, String second) {
    int at = key.startsWith(first) && first.length() > 1 ? 0 : key.lastIndexOf(first);
    if (at < 0 || key.length() > 60) {
      return null;
    }
    String before = key.substring(0, at);
    String after = key.substring(at + first.length());
    boolean namesNode =
        before.isEmpty()
            ? first.length() > 1
                && (ROLE_SUFFIX.matcher(after).matches() || NODE_WORD.matcher(after).matches())
            : NODE_WORD.matcher(before).matches() && ROLE_SUFFIX.matcher(after).matches();
    return namesNode ? before + second + after : null;
  }

  /** Tells whether the text is a word such as "gene" or "user_id", with no number after it. */
  public static boolean isNodeWord(String text) {
    return text.length() < 60 && BARE_NODE_WORD.matcher(key(text)).matches();
  }

  /** Returns the column with this heading, in any case if none is exact, or -1. */
  public static int indexOf(String name, List<String> header) {
    int exact = header.indexOf(name);
    return exact >= 0 || key(name).isEmpty()
        ? exact
        : header.stream().map(ColumnNames::key).toList().indexOf(key(name));
  }

  /** Tells whether a column or an edge attribute of this name holds the edges' types. */
  public static boolean isType(String name) {
    return TYPES.contains(key(name));
  }

  /** Tells whether the value is one of those by which Gephi's "Type" gives an edge's direction. */
  public static boolean isDirection(String value) {
    return value.equalsIgnoreCase("directed") || value.equalsIgnoreCase("undirected");
  }

  /** Returns the column that a header calls a weight, or -1. */
  public static int weight(List<String> header) {
    List<String> keys = header.stream().map(ColumnNames::key).toList();
    return WEIGHTS.stream()
        .mapToInt(keys::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }
}
