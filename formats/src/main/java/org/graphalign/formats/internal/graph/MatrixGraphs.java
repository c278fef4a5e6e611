package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.matrix.NumPyReader;
import org.graphalign.formats.internal.table.Weights;

/** Adjacency matrices as graphs. */
final class MatrixGraphs {
  private MatrixGraphs() {}

  /** Makes a node of each row, named by its number. */
  static void read(InputFile file, GraphCollector graph) throws IOException {
    Entries matrix = Format.readMatrix(file).orElseThrow();
    // PyTorch Geometric has an edge in each column.
    Entries tall =
        matrix.rowCount() == 2 && matrix.columnCount() > 2 ? matrix.transposed() : matrix;
    if (NumPyReader.recognises(file)
        && matrix.rowCount() != matrix.columnCount()
        && listsEdges(tall)) {
      collectEdges(file, tall, graph);
      return;
    } else if (matrix.rowCount() != matrix.columnCount()) {
      throw file.error(
          "the matrix is "
              + matrix.rowCount()
              + " x "
              + matrix.columnCount()
              + ", but a graph's is square. Save the adjacency matrix, or a list of edges.");
    }
    matrix.asWeights(file);
    for (int row = 0; row < matrix.rowCount(); row++) {
      graph.node(String.valueOf(row + matrix.firstIndex()));
    }
    for (int entry = 0; entry < matrix.size(); entry++) {
      graph.setType(matrix.layer(entry));
      graph.edge(matrix.row(entry), matrix.column(entry), matrix.value(entry));
    }
    graph.list(
        matrix.isOneTriangle()
            ? GraphAssembler.Listing.HALF_MATRIX
            : GraphAssembler.Listing.MATRIX);
    file.describe("first-index", String.valueOf(matrix.firstIndex()));
  }

  /** Tells whether the rows are edges: two node numbers, and perhaps a weight. */
  private static boolean listsEdges(Entries matrix) {
    DoubleSummaryStatistics ends =
        IntStream.range(0, matrix.size())
            .filter(entry -> matrix.column(entry) < 2)
            .mapToDouble(matrix::value)
            .map(value -> value == (int) value ? value : -1)
            .summaryStatistics();
    return (matrix.columnCount() == 2 || matrix.columnCount() == 3)
        && ends.getMin() >= 0
        && ends.getMax() > 1;
  }

  private static void collectEdges(InputFile file, Entries rows, GraphCollector graph) {
    double[] sources = rows.denseColumn(0);
    double[] targets = rows.denseColumn(1);
    double[] weights = rows.columnCount() > 2 ? rows.denseColumn(2) : null;
    graph.list(GraphAssembler.Listing.UNDECLARED);
    Weights checked = new Weights(file);
    for (int edge = 0; edge < sources.length; edge++) {
      graph.edge(
          graph.node(String.valueOf((int) sources[edge])),
          graph.node(String.valueOf((int) targets[edge])),
          weights == null
              ? 1
              : Double.isNaN(weights[edge]) ? Weights.NONE : checked.check(weights[edge]));
    }
    file.notice(
        "the array is not square, so it is read as the two ends "
            + (weights == null ? "" : "and the weights ")
            + "of "
            + Words.count(sources.length, "edge")
            + ".");
  }
}
