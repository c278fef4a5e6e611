package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Graph;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.packet.Column;
import org.graphalign.formats.internal.packet.NodeColumns;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.packet.RowWeights;
import org.graphalign.formats.internal.table.ColumnNames;

/** Reads a graph that Python handed over, by the rules that hold for one in a file. */
final class PacketGraph {
  private final InputFile file;
  private final Packet packet;
  private final GraphCollector graph;

  private PacketGraph(InputFile file, Packet packet) {
    this.file = file;
    this.packet = packet;
    graph = new GraphCollector(file);
  }

  static GraphFile read(InputFile file) throws IOException {
    file.describe("format", "python");
    return new PacketGraph(file, Packet.read(file)).read();
  }

  private GraphFile read() {
    if (packet.names().isEmpty()) {
      throw file.error("it has no nodes. Check the step that made it.");
    }
    packet.names().forEach(name -> graph.declare(name, 0));
    switch (packet.setting("listing").orElse("")) {
      case "arcs" -> graph.markDirected();
      case "matrix" -> graph.list(GraphAssembler.Listing.MATRIX);
      default -> graph.list(GraphAssembler.Listing.UNDECLARED);
    }
    collectEdges();
    GraphFile bare = graph.finish();
    if (packet.attributes().isEmpty()) {
      return bare;
    }
    NodeColumns nodes = new NodeColumns(file, bare.named(), packet.names(), withoutSecondNames());
    Graph whole = bare.graph().withNodeAttributes(nodes.attributes()).withNodeSets(nodes.sets());
    return new GraphFile(
        bare.named().withGraph(whole),
        bare.aliases(),
        bare.layout(),
        bare.dropped(),
        file.notices());
  }

  private void collectEdges() {
    Optional<Column> direction = find(PacketGraph::holdsDirections);
    Optional<Column> type = typeColumn();
    Optional<Column> weight = weightColumn().filter(column -> !type.equals(Optional.of(column)));
    RowWeights weights = new RowWeights(file, weight.orElse(null));
    for (int row = 0; row < packet.rows(); row++) {
      if (direction.isPresent()) {
        graph.setDirected(direction.get().text(row).equalsIgnoreCase("directed"));
      }
      if (type.isPresent()) {
        graph.setType(type.get().text(row));
      }
      graph.edge(packet.from(row), packet.to(row), weights.of(row));
    }
    weights.finish("edge");
    List<Column> unused = new ArrayList<>(packet.columns());
    Stream.of(direction, type, weight).flatMap(Optional::stream).forEach(unused::remove);
    if (!unused.isEmpty()) {
      file.notice(
          "these edge attributes are not used: "
              + Words.list(unused.stream().map(Column::name).toList())
              + ". To use one, name it in `weight` or --type-column.");
    }
  }

  private static boolean holdsDirections(Column column) {
    return ColumnNames.isType(column.name())
        && column.labels().stream().anyMatch(ColumnNames::isDirection);
  }

  private Optional<Column> typeColumn() {
    Optional<String> asked = packet.setting("type").or(file.options()::typeColumn);
    return asked.isPresent()
        ? named(asked.get(), "--type-column").filter(Column::isPlain)
        : find(
            column ->
                column.isPlain() && ColumnNames.isType(column.name()) && !holdsDirections(column));
  }

  private Optional<Column> weightColumn() {
    Optional<String> asked = packet.setting("weight");
    return asked.isPresent()
        ? named(asked.get(), "`weight`")
        : find(column -> column.name().equalsIgnoreCase("weight"))
            .or(
                () ->
                    find(
                        column ->
                            column.name().equals("value") && column.kind() == Column.Kind.NUMBERS));
  }

  private Optional<Column> named(String name, String flag) {
    Optional<Column> found = find(column -> column.name().equals(name));
    if (found.isEmpty() && packet.rows() > 0) {
      List<String> names = packet.columns().stream().map(Column::name).toList();
      throw file.error(
          "no edge has the attribute "
              + Words.quote(name)
              + "."
              + (names.isEmpty() ? " Leave out " + flag + "." : Suggestions.remedy(name, names)));
    }
    return found;
  }

  private Optional<Column> find(Predicate<Column> test) {
    return packet.columns().stream().filter(test).findFirst();
  }

  /** Through a second name an aligner would see the names, so it stays only if it was asked for. */
  private List<Column> withoutSecondNames() {
    List<Column> kept = new ArrayList<>();
    for (Column column : packet.attributes()) {
      List<String> texts =
          NodeNaming.isNameLike(column.name())
                  && column.isPlain()
                  && packet.setting("keep " + column.name()).isEmpty()
              ? IntStream.range(0, packet.names().size()).mapToObj(column::text).toList()
              : List.of();
      if (texts.stream().filter(text -> !text.isEmpty()).distinct().count()
          < packet.names().size()) {
        kept.add(column);
      } else if (!texts.equals(packet.names())) {
        file.notice(
            "the attribute "
                + Words.quote(column.name())
                + " gives each node a name of its own, and aligners do not see names. To use it, list it in `attributes`.");
      }
    }
    return kept;
  }
}
