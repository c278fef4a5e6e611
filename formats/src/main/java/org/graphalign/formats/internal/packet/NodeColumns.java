package org.graphalign.formats.internal.packet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Attribute;
import org.graphalign.api.Embedding;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.SetAttribute;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;

/** A packet's attributes, in the order of a graph's nodes. */
public final class NodeColumns {
  private final InputFile file;
  private final NamedGraph<String> graph;
  private final List<Column> columns;
  // By node, or -1.
  private final int[] rows;

  public NodeColumns(
      InputFile file, NamedGraph<String> graph, List<String> names, List<Column> columns) {
    this.file = file;
    this.graph = graph;
    this.columns = columns;
    rows = new int[graph.names().size()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < names.size(); row++) {
      int node = graph.nodeOf(names.get(row));
      if (node >= 0 && rows[node] >= 0) {
        throw file.error(Words.quote(names.get(row)) + " has two rows. Keep one of them.");
      } else if (node >= 0) {
        rows[node] = row;
      }
    }
  }

  public static NodeColumns of(InputFile file, NamedGraph<String> graph, Packet packet) {
    return new NodeColumns(file, graph, packet.names(), packet.attributes());
  }

  /** Returns the plain columns, and tells of those that cannot be used. */
  public List<Attribute> attributes() {
    List<String> unusable = ofKind(Column.Kind.OTHER).stream().map(Column::name).toList();
    if (!unusable.isEmpty()) {
      file.notice(
          "attributes that hold neither numbers, texts, vectors nor sets are not used: "
              + Words.list(unusable)
              + ".");
    }
    List<String> infinite =
        ofKind(Column.Kind.NUMBERS).stream().filter(Column::hasInfinity).map(Column::name).toList();
    if (!infinite.isEmpty()) {
      file.notice("infinite numbers are taken for gaps in " + Words.list(infinite) + ".");
    }
    return columns.stream().filter(Column::isPlain).map(each -> each.asAttribute(rows)).toList();
  }

  public List<SetAttribute> sets() {
    return ofKind(Column.Kind.SETS).stream().map(column -> column.asSets(rows)).toList();
  }

  /** Returns all that the columns say of a node, as terms. */
  public List<String> terms(int node) {
    return rows[node] < 0
        ? List.of()
        : columns.stream().flatMap(column -> column.set(rows[node]).stream()).toList();
  }

  private List<Column> ofKind(Column.Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).toList();
  }

  public Embedding asEmbedding() {
    int dimension = columns.size();
    if (dimension == 0 || ofKind(Column.Kind.NUMBERS).size() < dimension) {
      throw file.error("it holds no vectors. Give each node the same count of numbers.");
    }
    float[] values = new float[Math.multiplyExact(rows.length, dimension)];
    for (int node = 0; node < rows.length; node++) {
      int first = node * dimension;
      for (int axis = 0; axis < dimension && rows[node] >= 0; axis++) {
        values[first + axis] = (float) columns.get(axis).number(rows[node]);
      }
      if (rows[node] < 0
          || !IntStream.range(first, first + dimension)
              .allMatch(at -> Float.isFinite(values[at]))) {
        throw file.error(
            Words.quote(graph.names().get(node))
                + " has no vector of finite numbers. Check the step that made the embedding.");
      }
    }
    return Embedding.of(rows.length, dimension, values);
  }
}
