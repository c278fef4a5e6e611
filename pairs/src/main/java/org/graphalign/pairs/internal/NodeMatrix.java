package org.graphalign.pairs.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphalign.api.Attribute;
import org.graphalign.api.Embedding;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.matrix.Entries;

/** A matrix with a row for each node of a graph whose nodes are numbered. */
final class NodeMatrix {
  // Attributes are dense, at 8 bytes a cell.
  private static final long MOST_EMPTY_CELLS = 50_000_000;
  private static final int MOST_COLUMNS = 20_000;

  private final InputFile file;
  private final Entries matrix;
  private final int nodes;
  // By the matrix's row, or -1.
  private final int[] nodeOfRow;

  NodeMatrix(InputFile file, Entries matrix, NamedGraph<String> graph) {
    this.file = file;
    this.matrix = matrix;
    nodes = graph.names().size();
    nodeOfRow = namesOfRows(file, matrix, graph).stream().mapToInt(graph::nodeOf).toArray();
    if (matrix.columnCount() > MOST_COLUMNS
        || (long) nodes * matrix.columnCount() > MOST_EMPTY_CELLS + 10L * matrix.size()) {
      throw file.error(
          "it has "
              + matrix.columnCount()
              + " columns, which is too many. Keep those that matter, or write a line 'node label' for each entry.");
    }
  }

  /** Returns the name of each row, once it is sure that every node has one. */
  static List<String> namesOfRows(InputFile file, Entries matrix, NamedGraph<String> graph) {
    int first = firstRow(graph, matrix.rowCount(), matrix.firstIndex());
    List<String> names =
        IntStream.range(first, first + matrix.rowCount()).mapToObj(String::valueOf).toList();
    if (names.stream().filter(name -> graph.nodeOf(name) >= 0).count() < graph.names().size()) {
      throw file.error(
          "the matrix is %d x %d, but needs a row for each of the graph's %d nodes, which must be numbered and have names like %s. Check that it belongs to this graph, or give a table with names."
              .formatted(
                  matrix.rowCount(),
                  matrix.columnCount(),
                  graph.names().size(),
                  Words.quote(graph.names().get(0))));
    }
    return names;
  }

  /**
   * Reads a file that says it is a matrix. A table of numbers could pass for SMAT, so that needs
   * its extension.
   */
  static Optional<Entries> read(InputFile file) throws IOException {
    boolean declared =
        Format.isBinary(file)
            || file.extension().equals("smat")
            || file.head().matches("(?is)%+MatrixMarket.*");
    return declared ? Format.readMatrix(file) : Optional.empty();
  }

  /** Returns the name of the first row: 0 or 1 where the graph's names show it. */
  static int firstRow(NamedGraph<String> graph, int rows, int usual) {
    return graph.nodeOf("0") >= 0 ? 0 : graph.nodeOf(String.valueOf(rows)) >= 0 ? 1 : usual;
  }

  List<Attribute> asAttributes() {
    if (IntStream.range(0, matrix.size())
        .anyMatch(entry -> Double.isInfinite(matrix.value(entry)))) {
      throw file.error("it holds an infinite number. Correct it, or make it NaN for a gap.");
    }
    double[][] columns = new double[matrix.columnCount()][nodes];
    forEach((node, column, value) -> columns[column][node] = value);
    return IntStream.range(0, columns.length)
        .mapToObj(column -> Attribute.numeric("column " + (column + 1), columns[column]))
        .toList();
  }

  Embedding asEmbedding() {
    if (matrix.rowCount() > nodes) {
      file.notice(
          "passed over "
              + Words.count(matrix.rowCount() - nodes, "row")
              + " whose number is no node of the graph. Check that the matrix belongs to it.");
    }
    int dimension = matrix.columnCount();
    float[] values = new float[nodes * dimension];
    forEach(
        (node, column, value) -> {
          if (!Float.isFinite((float) value)) {
            throw file.error(
                "it holds "
                    + value
                    + ", which is not a finite number. Check the step that made the embedding.");
          }
          values[node * dimension + column] = (float) value;
        });
    return Embedding.of(nodes, dimension, values);
  }

  private interface Visitor {
    void visit(int node, int column, double value);
  }

  private void forEach(Visitor visitor) {
    for (int entry = 0; entry < matrix.size(); entry++) {
      int row = matrix.row(entry);
      int column = matrix.column(entry);
      if (nodeOfRow[row] >= 0) {
        visitor.visit(nodeOfRow[row], column, matrix.value(entry));
      }
      if (matrix.isOneTriangle() && nodeOfRow[column] >= 0) {
        visitor.visit(nodeOfRow[column], row, matrix.value(entry));
      }
    }
  }
}
