package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.Dialect;
import org.graphalign.formats.internal.layout.Layout;
import org.graphalign.formats.internal.layout.Layouts;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Weights;

/** Reads a graph from a delimited file in two steps: its layout is worked out, and then obeyed. */
final class TableGraphs {
  private TableGraphs() {}

  static Format.GraphReader reader(Layout.Shape shape) {
    return (file, graph) -> read(file, graph, Optional.of(shape));
  }

  static void read(InputFile file, GraphCollector graph, Optional<Layout.Shape> shape)
      throws IOException {
    // So that the format comes first among the facts.
    file.describe("format", "");
    Table table = Layouts.open(file, name -> graph.ids().find(name) >= 0);
    Layout layout = Layouts.of(file, table, shape);
    layout.facts().forEach(file::describe);
    layout.remarks().forEach(file::notice);
    table.skip(layout.header().skippedRows());
    if (layout.isDirected()) {
      graph.markDirected();
    } else if (!layout.dialect().has(Dialect.Quirk.UNDIRECTED) && layout.direction() < 0) {
      graph.list(GraphAssembler.Listing.UNDECLARED);
    }
    switch (layout.shape()) {
      case EDGES -> new EdgeListReader(file, table, layout, graph).read();
      case MATRIX -> readMatrix(file, table, layout.header(), graph);
      default -> readNeighbours(file, table, layout.shape(), graph);
    }
  }

  /** Reads a node and then its neighbours. SIF and triples have the kind of link between. */
  private static void readNeighbours(
      InputFile file, Table table, Layout.Shape shape, GraphCollector graph) throws IOException {
    int firstNeighbour = shape == Layout.Shape.ADJLIST ? 1 : 2;
    for (Row row = table.row(); table.next(); ) {
      if (row.size() > 1 && row.size() <= firstNeighbour) {
        throw file.errorHere(
            "expected a node, a kind of link and another node. Check that the file is whole, or give --format edges.");
      }
      int node = graph.node(row, 0);
      graph.setType(firstNeighbour > 1 ? row.cell(1) : "");
      for (int cell = firstNeighbour;
          cell < (shape == Layout.Shape.TRIPLES ? 3 : row.size());
          cell++) {
        if (!row.isEmpty(cell)) {
          graph.edge(node, graph.node(row, cell), 1);
        }
      }
    }
  }

  private static void readMatrix(InputFile file, Table table, Header frame, GraphCollector graph)
      throws IOException {
    int size = frame.cells().size();
    int side = frame.source() + 1;
    frame.cells().forEach(name -> graph.declare(name, table.sample().get(0).line()));
    Weights weights = new Weights(file);
    BitSet seen = new BitSet();
    for (Row row = table.row(); table.next(); ) {
      int node = side == 1 ? graph.ids().find(row.cell(0)) : seen.length();
      if (node < 0 || node >= size || seen.get(node) || row.size() != size + side) {
        throw file.errorHere(
            "this row does not fit a matrix of %1$d x %1$d%2$s. Correct it, or give --format edges."
                .formatted(size, side == 1 ? " with the names of its columns" : ""));
      }
      seen.set(node);
      for (int column = 0; column < size; column++) {
        double weight = row.isEmpty(side + column) ? 0 : weights.parse(row, side + column);
        if (weight != 0) {
          graph.edge(node, column, weight);
        }
      }
    }
    if (seen.cardinality() < size) {
      throw file.errorHere(
          "the matrix has %d columns but %s. Check that the file is whole."
              .formatted(size, Words.count(seen.cardinality(), "row")));
    }
    weights.finish();
    graph.list(GraphAssembler.Listing.MATRIX);
    if (frame.skippedRows() == 0 && size > 0) {
      file.describe("first-index", frame.heading(0));
    }
  }
}
