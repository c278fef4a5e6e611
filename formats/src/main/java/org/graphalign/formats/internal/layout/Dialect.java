package org.graphalign.formats.internal.layout;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.formats.internal.table.ColumnNames;

/**
 * A vendor's way of listing edges. Another vendor is another row of {@link #KNOWN}.
 *
 * @param sign matches a comment above the rows, or a heading in lower case and without spaces
 * @param otherNames the headings of the two ends under names that people often prefer
 */
public record Dialect(String name, Pattern sign, Set<Quirk> quirks, List<String> otherNames) {
  /** What a vendor's files do that others do not. */
  public enum Quirk {
    DIRECTED,
    /** An edge may be listed each way, with two weights. */
    UNDIRECTED,
    /** Each of the two columns numbers a side of its own. */
    TWO_SIDES,
    /** A dash stands for an end that is not known. */
    DASH_IS_GAP
  }

  static final Dialect PLAIN = of("plain", "");

  private static final List<Dialect> KNOWN =
      List.of(
          new Dialect(
              "BioGRID",
              Pattern.compile("biogrid(interactionid|idinteractora)"),
              Set.of(Quirk.UNDIRECTED, Quirk.DASH_IS_GAP),
              List.of("Official Symbol Interactor A", "Official Symbol Interactor B")),
          of("STRING", "combinedscore", Quirk.UNDIRECTED),
          of("KONECT, directed", "\\W+asym .*", Quirk.DIRECTED),
          of("KONECT, undirected", "\\W+sym .*", Quirk.UNDIRECTED),
          of("KONECT, bipartite", "\\W+bip .*", Quirk.UNDIRECTED, Quirk.TWO_SIDES),
          of(
              "SNAP, undirected",
              "\\W+(Undirected graph|Directed graph \\(each unordered).*",
              Quirk.UNDIRECTED),
          of("SNAP, directed", "\\W+Directed graph.*", Quirk.DIRECTED));

  private static Dialect of(String name, String sign, Quirk... quirks) {
    return new Dialect(name, Pattern.compile(sign), Set.of(quirks), List.of());
  }

  static Dialect of(Collection<String> comments, List<String> headings) {
    List<String> signs =
        Stream.concat(comments.stream(), headings.stream().map(ColumnNames::key)).toList();
    return KNOWN.stream()
        .filter(dialect -> signs.stream().anyMatch(dialect.sign.asMatchPredicate()))
        .findFirst()
        .orElse(PLAIN);
  }

  public boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }
}
