package org.graphalign.formats.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;

/** Ways to write a graph that are not read, but would pass for a list of edges. */
public final class ForeignLayouts {
  private static final Pattern UCINET = Pattern.compile("(?i)dl[ ,]++nr? *+=");
  private static final Pattern PYTHON = Pattern.compile("[\\[{]\\(|\\{[^:]++: *+[\\[{]");
  private static final Pattern MARKED_ROW = Pattern.compile("([ev]|a \\d++) \\d++ \\d++( .*)?");
  private static final int WIDE = 6;
  private static final Pattern PICKLE = Pattern.compile("\\([dl]p\\d++[\r\n]");
  private static final Map<String, Pattern> DOCUMENTS =
      Map.of(
          "Turtle",
          Pattern.compile("(?i)@?prefix\\s++\\S*:\\s*+<|@?base\\s++<\\w++:"),
          "YAML",
          Pattern.compile(
              "---\\h*+\\R(?:\\w++:|- )|!!python/|(?:nodes|edges|links|graph):\\h*+\\R\\h*+(?:- |\\w++:)"),
          "FASTA",
          Pattern.compile(">.*+\\R(?:[A-Za-z*-]{20,}+(?:\\R|\\z)|[A-Za-z*-]++\\s++>)"),
          "JSON or XML inside Markdown's fences",
          Pattern.compile("```\\w*+\\s++(\\{\\s*+\"|\\[\\s*+[\\[{]|<[?\\w]++\\s)"),
          "an OBO ontology",
          Pattern.compile("format-version: "),
          "a GAF file of annotations",
          Pattern.compile("!gaf-version"),
          "graph6",
          Pattern.compile(">>(?:graph|sparse|digraph)6<<"),
          "a Git LFS pointer in place of the data",
          Pattern.compile("version https://git-lfs"));

  private ForeignLayouts() {}

  /** Refuses what is plainly no table. */
  public static void refuse(InputFile file, FileStart start) {
    if (start.startsWith(PICKLE)) {
      throw file.error(
          "this is a Python pickle, which is not read as a graph. If it holds the true pairs, give it with --truth.");
    }
    DOCUMENTS.forEach(
        (name, pattern) -> {
          if (start.startsWith(pattern)) {
            throw file.error(
                "this is "
                    + name
                    + ", which is not read as a graph. Export "
                    + (name.equals("Turtle") ? "N-Triples" : "a list of edges")
                    + "; if it is that, give --format edges.");
          }
        });
  }

  static void refuse(InputFile file, List<SampleRow> rows) {
    String layout = rows.isEmpty() ? null : name(file, rows).orElse(null);
    if (hasMarkedRows(rows)) {
      throw file.error(
          rows.get(0).line(),
          "each row starts with a letter that may be a node, or the kind of row as in DIMACS. If it is a node, give --format edges; if not, keep the rows of edges alone and give --columns 2,3.");
    } else if (layout != null) {
      throw file.error(
          rows.get(0).line(),
          "this looks like "
              + layout
              + ", which is not read. Export it with one edge on each line; if it has that, give --format edges.");
    }
  }

  private static Optional<String> name(InputFile file, List<SampleRow> rows) {
    String start = rows.stream().limit(2).map(SampleRow::text).collect(Collectors.joining(" "));
    if (start.startsWith("nodedef>")) {
      return Optional.of("GDF");
    } else if (UCINET.matcher(start).lookingAt()) {
      return Optional.of("UCINET's DL");
    } else if (PYTHON.matcher(start).lookingAt()) {
      return Optional.of("a printed Python list or dict");
    } else if (file.extension().equals("tgf") || hasLabelsThenEdges(rows)) {
      return Optional.of("TGF (labelled nodes, then edges)");
    } else if (isEdgeIndex(rows)) {
      return Optional.of("a row of sources above a row of targets");
    } else if (rows.get(0).cells().containsAll(List.of("shared interaction", "shared name"))
        && ColumnNames.ends(rows.get(0).cells()).isEmpty()) {
      return Optional.of("Cytoscape's table of edges (both names in one cell)");
    } else if (file.extension().equals("lad") || isLad(rows)) {
      return Optional.of(
          "LAD (the number of nodes, then on line i how many neighbours node i has, and which)");
    } else if (isMetis(rows)) {
      return Optional.of("METIS (the neighbours of node i on line i)");
    }
    return hasColons(rows) ? Optional.of("'node: neighbours'") : Optional.empty();
  }

  /** Tells whether each row starts with a letter that gives its kind, as in "e 1 2". */
  private static boolean hasMarkedRows(List<SampleRow> rows) {
    return rows.stream().allMatch(row -> row.cell(0).matches("[acenptv]"))
        && (rows.stream().filter(row -> MARKED_ROW.matcher(row.text()).matches()).count() > 1
            || (rows.size() > 100 && rows.stream().allMatch(row -> row.cell(0).equals("c"))));
  }

  /** A row may start with the node's label, and have a label after each neighbour. */
  private static boolean isLad(List<SampleRow> rows) {
    List<SampleRow> nodes = rows.subList(1, rows.size());
    Predicate<ToIntFunction<SampleRow>> counts =
        degree ->
            nodes.stream()
                .allMatch(
                    row ->
                        row.cells()
                            .subList(0, Math.min(2, row.size()))
                            .contains(String.valueOf(degree.applyAsInt(row))));
    return rows.get(0).text().matches("\\d{1,9}")
        && nodes.stream().mapToInt(SampleRow::size).anyMatch(size -> size != 2)
        && nodes.size() > 2
        && nodes.size() <= Integer.parseInt(rows.get(0).text())
        && (counts.test(row -> row.size() - 1)
            || counts.test(row -> row.size() - 2)
            || counts.test(row -> row.size() / 2 - 1));
  }

  /** TGF's '#' between the two parts has been passed over as a comment, and leaves a gap. */
  private static boolean hasLabelsThenEdges(List<SampleRow> rows) {
    int gap =
        IntStream.range(1, rows.size())
            .filter(row -> rows.get(row).line() > rows.get(row - 1).line() + 1)
            .findFirst()
            .orElse(0);
    List<SampleRow> nodes = rows.subList(0, gap);
    Set<String> ids = nodes.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    return gap > 1
        && ids.size() == gap
        && nodes.stream()
            .allMatch(row -> Numbers.isNumber(row.cell(0)) && !Numbers.isNumberLike(row.cell(1)))
        && rows.stream()
            .skip(gap)
            .allMatch(row -> ids.contains(row.cell(0)) && ids.contains(row.cell(1)));
  }

  private static boolean isEdgeIndex(List<SampleRow> rows) {
    int width = rows.get(0).size();
    return rows.size() <= 3
        && width >= WIDE
        && rows.stream()
            .allMatch(
                row -> row.size() == width && row.cells().stream().allMatch(Numbers::isNumber));
  }

  /** Below the two counts, the rows hold each edge twice, or are of many lengths. */
  private static boolean isMetis(List<SampleRow> rows) {
    SampleRow counts = rows.get(0);
    if (counts.size() < 2
        || counts.size() > 3
        || !rows.stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> cell.matches("\\d{1,9}"))) {
      return false;
    }
    int[] lengths = rows.stream().skip(1).mapToInt(SampleRow::size).toArray();
    long kinds = IntStream.of(lengths).distinct().count();
    return lengths.length <= Long.parseLong(counts.cell(0))
        && (kinds > 3
            || (IntStream.of(lengths).anyMatch(length -> length != 2)
                && lengths.length == Long.parseLong(counts.cell(0))
                && IntStream.of(lengths).sum() == 2 * Long.parseLong(counts.cell(1))));
  }

  private static boolean hasColons(List<SampleRow> rows) {
    if (!rows.stream().allMatch(row -> row.cell(0).matches("[^:\\s]++:( .*)?"))) {
      return false;
    }
    Set<String> heads =
        rows.stream().map(row -> row.cell(0).split(":", 2)[0]).collect(Collectors.toSet());
    return rows.stream()
        .flatMap(row -> Pattern.compile("[ ,]+").splitAsStream(row.text()))
        .anyMatch(heads::contains);
  }
}
