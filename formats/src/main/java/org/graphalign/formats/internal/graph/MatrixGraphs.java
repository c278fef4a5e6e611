package org.graphalign.formats.internal.graph;

import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.matrix.Entries;

/** Adjacency matrices as graphs. */
final class MatrixGraphs {
  private MatrixGraphs() {}

  /** Makes a node of each row, named by its number. */
  static void collect(InputFile file, Entries matrix, GraphCollector graph) {
    if (matrix.rowCount() != matrix.columnCount()) {
      throw file.error(
          "the matrix is "
              + matrix.rowCount()
              + " x "
              + matrix.columnCount()
              + ", but a graph's is square. Save the adjacency matrix, or a list of edges.");
    }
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
}
