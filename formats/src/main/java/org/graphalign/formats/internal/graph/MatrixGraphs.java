package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Words;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.matrix.NumPyReader;

/** Adjacency matrices as graphs. */
final class MatrixGraphs {
  private MatrixGraphs() {}

  /** Makes a node of each row, named by its number. */
  static void read(InputFile file, GraphCollector graph) throws IOException {
    Entries matrix = Format.readMatrix(file).orElseThrow();
    if (NumPyReader.recognises(file) && isEdgeIndex(matrix)) {
      collectEdges(file, matrix.columnCount() == 2 ? matrix : matrix.transposed(), graph);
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
      graph.edge(matrix.row(entry), matrix.column(entry), matrix.value(entry));
    }
    graph.list(
        matrix.isOneTriangle()
            ? GraphAssembler.Listing.HALF_MATRIX
            : GraphAssembler.Listing.MATRIX);
    file.describe("first-index", String.valueOf(matrix.firstIndex()));
  }

  /**
   * Tells whether the matrix is two rows or two columns of node numbers, as PyTorch Geometric's is.
   */
  private static boolean isEdgeIndex(Entries matrix) {
    return (matrix.rowCount() == 2) != (matrix.columnCount() == 2)
        && IntStream.range(0, matrix.size())
            .mapToDouble(matrix::value)
            .allMatch(value -> value >= 0 && value == (int) value)
        && IntStream.range(0, matrix.size()).anyMatch(entry -> matrix.value(entry) > 1);
  }

  private static void collectEdges(InputFile file, Entries pairs, GraphCollector graph) {
    double[] sources = pairs.denseColumn(0);
    double[] targets = pairs.denseColumn(1);
    for (int edge = 0; edge < sources.length; edge++) {
      graph.edge(
          graph.node(String.valueOf((int) sources[edge])),
          graph.node(String.valueOf((int) targets[edge])),
          1);
    }
    file.notice(
        "the array is not square, so it is read as the two ends of "
            + Words.count(sources.length, "edge")
            + ".");
  }
}
