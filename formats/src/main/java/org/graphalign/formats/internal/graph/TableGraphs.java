package org.graphalign.formats.internal.graph;

import java.io.IOException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.Table;

/** Opens a delimited file, and hands it to the reader of its kind. */
final class TableGraphs {
  private TableGraphs() {}

  static Table open(InputFile file, GraphCollector graph) throws IOException {
    return new Table(file, name -> graph.ids().find(name) >= 0);
  }

  static void readEdges(InputFile file, GraphCollector graph) throws IOException {
    read(file, open(file, graph), graph, Format.EDGES);
  }

  static void readTriples(InputFile file, GraphCollector graph) throws IOException {
    read(file, open(file, graph), graph, Format.TRIPLES);
  }

  static void readSif(InputFile file, GraphCollector graph) throws IOException {
    read(file, open(file, graph), graph, Format.SIF);
  }

  static void readMatrix(InputFile file, GraphCollector graph) throws IOException {
    read(file, open(file, graph), graph, Format.MATRIX);
  }

  /** Reads the table as the format that its first rows suggest. */
  static void read(InputFile file, GraphCollector graph) throws IOException {
    // So that the format comes first among the facts.
    file.describe("format", "");
    Table table = open(file, graph);
    read(file, table, graph, recognise(file, table));
  }

  private static void read(InputFile file, Table table, GraphCollector graph, Format format)
      throws IOException {
    file.describe("format", format.id());
    switch (format) {
      case SIF, TRIPLES -> NeighbourLists.read(file, table, graph, format);
      case MATRIX -> new MatrixTable(table).read(file, graph);
      default -> new EdgeListReader(file, table, graph).read();
    }
  }

  private static Format recognise(InputFile file, Table table) {
    if (!file.options().columns().isEmpty() || file.options().typeColumn().isPresent()) {
      return Format.EDGES;
    } else if (DimacsReader.hasMarkedRows(table.sample())) {
      throw file.error(
          table.sample().get(0).line(),
          "each row starts with a letter that may be a node, or the kind of row as in DIMACS. If it is a node, give --format edges; if not, keep the rows of edges alone and give --columns 2,3.");
    } else if (new MatrixTable(table).isCertain()) {
      file.notice("read as an adjacency matrix. If it is a list of edges, give --format edges.");
      return Format.MATRIX;
    } else if (new MatrixTable(table).isPossible()) {
      throw file.error(
          table.sample().get(0).line(),
          "this looks like an adjacency matrix, but is not square with at most one row and one column of names. Correct it and give --format matrix, or give --format edges.");
    } else if (NeighbourLists.isSif(table)) {
      file.notice(
          "read as SIF, with the kind of link in the second column. If that holds nodes, give --format edges.");
      return Format.SIF;
    } else if (NeighbourLists.isTriples(table)) {
      file.notice(
          "read as directed triples, with the relation in the second column. If that holds nodes, give --format edges; to drop the direction, --undirected.");
      return Format.TRIPLES;
    } else if (NeighbourLists.isAdjacencyList(table)) {
      throw NeighbourLists.ambiguity(file, table.sample());
    }
    ForeignLayouts.refuse(file, table.sample());
    return Format.EDGES;
  }
}
