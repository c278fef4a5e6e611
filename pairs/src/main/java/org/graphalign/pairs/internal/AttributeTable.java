package org.graphalign.pairs.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Attribute;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.SetAttribute;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.AttributeColumns;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.packet.NodeColumns;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;

/** Reads a table with a row for each node: its name, and its attributes. */
final class AttributeTable {
  private static final Pattern NAME_HEADING = Pattern.compile("(node|vertex)?(id|name)?");

  private final InputFile file;
  private final NamedGraph<String> graph;
  private final Table table;
  private final List<SampleRow> sample;
  private final int width;
  private List<String> header = List.of();
  private final Accessions nodes;
  // By column.
  private final Map<Integer, Terms> sets = new TreeMap<>();

  private AttributeTable(InputFile file, NamedGraph<String> graph) throws IOException {
    this.file = file;
    this.graph = graph;
    nodes = new Accessions(graph);
    table = new Table(file, this::isNode);
    sample = table.sample();
    width = sample.stream().skip(sample.size() / 2).mapToInt(SampleRow::size).max().orElse(0);
  }

  /** Returns the graph with the file's columns, which replace its own of the same names. */
  static NamedGraph<String> addTo(NamedGraph<String> graph, InputFile file) throws IOException {
    if (Packet.recognises(file)) {
      NodeColumns nodes = NodeColumns.of(file, graph, Packet.read(file));
      checkCoverage(file, graph, nodes.covered(), nodes.strangers());
      return with(graph, nodes.attributes(), nodes.sets());
    }
    Optional<Entries> matrix = NodeMatrix.read(file);
    if (matrix.isPresent()) {
      return with(graph, new NodeMatrix(file, matrix.get(), graph).asAttributes(), List.of());
    } else if (Terms.isGaf(file)) {
      return with(graph, List.of(), List.of(Terms.read(file, graph)));
    }
    return new AttributeTable(file, graph).read();
  }

  private static NamedGraph<String> with(
      NamedGraph<String> graph, List<Attribute> columns, List<SetAttribute> sets) {
    Map<String, Attribute> all = new LinkedHashMap<>();
    Stream.concat(graph.graph().nodeAttributes().stream(), columns.stream())
        .forEach(attribute -> all.put(attribute.name(), attribute));
    Map<String, SetAttribute> allSets = new LinkedHashMap<>();
    Stream.concat(graph.graph().nodeSets().stream(), sets.stream())
        .forEach(column -> allSets.put(column.name(), column));
    all.keySet().removeAll(allSets.keySet());
    return graph.withGraph(
        graph
            .graph()
            .withNodeAttributes(List.copyOf(all.values()))
            .withNodeSets(List.copyOf(allSets.values())));
  }

  private boolean isNode(String name) {
    return nodes.nodeOf(name) >= 0;
  }

  private NamedGraph<String> read() throws IOException {
    table.skip(findHeader());
    int nameColumn = findNameColumn();
    int[] goColumns =
        IntStream.range(0, header.isEmpty() ? width : header.size())
            .filter(
                column ->
                    column != nameColumn && !heading(column).isEmpty() && holdsGoTerms(column))
            .toArray();
    AttributeColumns columns = new AttributeColumns(file);
    BitSet seen = new BitSet();
    List<String> strangers = new ArrayList<>();
    for (Row row = table.row(); table.next(); ) {
      int node = nodes.nodeOf(row.cell(nameColumn));
      if (node < 0) {
        strangers.add(row.cell(nameColumn));
        continue;
      }
      requireWidth(row);
      for (int column = 0; column < row.size(); column++) {
        if (column == nameColumn || heading(column).isEmpty()) {
          continue;
        }
        String cell = row.cell(column);
        boolean isGo = Arrays.binarySearch(goColumns, column) >= 0;
        boolean differs = seen.get(node) && !columns.get(heading(column), node).equals(cell);
        if (isGo && (differs || Terms.goTermsIn(cell).size() > 1)) {
          addLabels(column, node, Terms.goTermsIn(cell));
        } else if (!differs) {
          columns.set(heading(column), node, cell);
        } else if (width == 2 && column < width && !Numbers.isNumberLike(cell)) {
          addLabels(column, node, List.of(cell));
        } else {
          throw file.errorHere(
              Words.quote(row.cell(nameColumn))
                  + " already has a row with other values. Keep one of them.");
        }
      }
      seen.set(node);
    }
    checkCoverage(file, graph, seen.cardinality(), strangers);
    if (columns.names().isEmpty() && sets.isEmpty()) {
      throw file.error(
          "it holds names, but no attributes. Put each attribute in a column after the node's name.");
    }
    List<SetAttribute> built =
        sets.keySet().stream().map(column -> asSet(column, columns, goColumns)).toList();
    return with(graph, columns.build(IntStream.range(0, graph.names().size()).toArray()), built);
  }

  private void requireWidth(Row row) {
    if (!header.isEmpty() && row.size() > header.size()) {
      throw file.errorHere(
          "this row has "
              + row.size()
              + " cells, but the header has "
              + header.size()
              + ". Put double quotes around a value that holds a "
              + table.separator().label()
              + ".");
    }
  }

  private Terms setsIn(int column) {
    return sets.computeIfAbsent(column, first -> new Terms(graph.names().size()));
  }

  private void addLabels(int column, int node, List<String> labels) {
    labels.forEach(label -> setsIn(column).add(node, label));
  }

  /** Moves a column in which some node has several labels out of those that have one value each. */
  private SetAttribute asSet(int column, AttributeColumns columns, int[] goColumns) {
    boolean isGo = Arrays.binarySearch(goColumns, column) >= 0;
    for (int node = 0; node < graph.names().size(); node++) {
      String cell = columns.get(heading(column), node);
      addLabels(column, node, isGo || cell.isEmpty() ? Terms.goTermsIn(cell) : List.of(cell));
    }
    columns.remove(heading(column));
    if (!isGo) {
      file.notice(
          "some nodes have several rows, so "
              + Words.quote(heading(column))
              + " is read as a set of labels.");
    }
    return setsIn(column).build(isGo && goColumns.length == 1 ? Terms.GO : heading(column));
  }

  private boolean holdsGoTerms(int column) {
    List<String> cells =
        sample.stream()
            .skip(header.isEmpty() ? 0 : 1)
            .map(row -> row.cell(column))
            .filter(cell -> !Numbers.isGap(cell))
            .toList();
    return 2 * cells.stream().filter(cell -> !Terms.goTermsIn(cell).isEmpty()).count()
        > cells.size();
  }

  private String heading(int column) {
    return header.isEmpty()
        ? "column " + (column + 1)
        : column < header.size() ? header.get(column) : "";
  }

  /** Sets the header, and returns how many rows are not data. */
  private int findHeader() {
    int titles = 0;
    while (titles + 1 < Math.min(sample.size(), ColumnNames.MOST_TITLE_LINES) && isTitle(titles)) {
      titles++;
    }
    if (sample.isEmpty() || !isHeader(titles)) {
      List<String> comment = table.leadingComment();
      header =
          comment.size() == width
                  && NAME_HEADING
                      .matcher(ColumnNames.key(comment.isEmpty() ? "" : comment.get(0)))
                      .matches()
              ? comment
              : List.of();
      return titles;
    }
    header = sample.get(titles).cells();
    if (header.size() == width - 1 && !isNameHeading(header.get(0))) {
      // R gives the column of names no heading.
      header = Stream.concat(Stream.of(""), header.stream()).toList();
    }
    List<String> named = header.stream().filter(heading -> !heading.isEmpty()).toList();
    if (new HashSet<>(named).size() < named.size()) {
      throw file.error(
          sample.get(titles).line(), "two columns have the same heading. Give each its own.");
    }
    return titles + 1;
  }

  private static boolean isNameHeading(String cell) {
    return NAME_HEADING.matcher(ColumnNames.key(cell)).matches();
  }

  private boolean isTitle(int row) {
    SampleRow candidate = sample.get(row);
    if (isNode(candidate.cell(0)) || isNameHeading(candidate.cell(0))) {
      return false;
    }
    boolean headerFollows = isHeader(row + 1) && sample.get(row + 1).size() >= width - 1;
    return headerFollows || (candidate.size() == 1 && candidate.cell(0).contains(" "));
  }

  /** A header has no node's name in it, and none of its words come again in their columns. */
  private boolean isHeader(int row) {
    SampleRow candidate = sample.get(row);
    if (!isNode(candidate.cell(0)) && isNameHeading(candidate.cell(0))) {
      return true;
    }
    return candidate.cells().stream().noneMatch(this::isNode)
        && candidate.cells().stream().anyMatch(cell -> !Numbers.isNumberLike(cell))
        && IntStream.range(0, candidate.size())
            .noneMatch(
                column ->
                    (column > 0
                            && Numbers.isNumber(candidate.cell(column))
                            && !candidate.cell(column).matches("\\d{4}"))
                        || sample.stream()
                            .skip(row + 1L)
                            .anyMatch(below -> below.cell(column).equals(candidate.cell(column))));
  }

  /**
   * Takes the column with the most names of nodes; among equals, one that is headed so, or else the
   * first.
   */
  private int findNameColumn() {
    long[] matches =
        IntStream.range(0, Math.max(width, 1))
            .mapToLong(
                column ->
                    sample.stream()
                        .map(row -> row.cell(column))
                        .filter(this::isNode)
                        .distinct()
                        .count())
            .toArray();
    long most = Arrays.stream(matches).max().orElse(0);
    List<Integer> good =
        IntStream.range(0, matches.length)
            .filter(column -> 2 * matches[column] >= most)
            .boxed()
            .toList();
    return good.stream()
        .filter(
            column ->
                column < header.size()
                    && !header.get(column).isEmpty()
                    && isNameHeading(header.get(column)))
        .findFirst()
        .orElse(good.get(0));
  }

  private static void checkCoverage(
      InputFile file, NamedGraph<String> graph, int covered, List<String> strangers) {
    int all = graph.names().size();
    if (covered == 0 || (strangers.size() > covered && 2 * covered < all)) {
      throw file.error(
          "most of its names, such as "
              + Words.quote(strangers.isEmpty() ? "" : strangers.get(0))
              + ", are not in the graph, which has names like "
              + Words.quote(graph.names().get(0))
              + ". Check that the table belongs to this graph, and has the names in its first column.");
    }
    if (!strangers.isEmpty()) {
      file.notice(
          "passed over "
              + Words.count(strangers.size(), "row")
              + " whose name is not in the graph, such as "
              + Words.quote(strangers.get(0))
              + ".");
    }
    if (covered < all) {
      file.notice(
          "there is no row for "
              + (all - covered)
              + " of the graph's "
              + all
              + " nodes, whose attributes stay missing.");
    }
  }
}
