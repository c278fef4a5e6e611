package org.graphalign.formats.internal.samples;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;

/** Small files for tests, and graphs as text that can be compared. */
public final class Samples {
  private Samples() {}

  public static Path shared(String file) {
    Path shared = Path.of(System.getProperty("graphalign.shared", "missing"));
    assumeTrue(Files.isDirectory(shared), "../shared is absent");
    return shared.resolve(file);
  }

  public static Path write(Path folder, String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes text in which '/' with a space on each side is a line end, and '~' a tab. */
  public static Path write(Path folder, String name, String text) {
    return write(
        folder,
        name,
        (text + " ")
            .replace(" / ", "\n")
            .replace('~', '\t')
            .replaceFirst(" $", "")
            .getBytes(StandardCharsets.UTF_8));
  }

  /** Parses "key=value key=value". */
  public static Map<String, String> keys(String text) {
    return Stream.ofNullable(text)
        .flatMap(all -> Stream.of(all.split(" ")))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Returns the arcs as "a-b", "a&gt;b" or "a&gt;b:2.5/type", in sorted order. */
  public static String shownArcs(NamedGraph<String> named) {
    Arcs arcs = named.graph().arcs();
    return IntStream.range(0, arcs.count())
        .mapToObj(
            arc ->
                named.names().get(arcs.from(arc))
                    + (arcs.isDirected() ? ">" : "-")
                    + named.names().get(arcs.to(arc))
                    + (arcs.weight(arc) == 1 ? "" : ":" + arcs.weight(arc))
                    + (arcs.typeName(arc).isEmpty() ? "" : "/" + arcs.typeName(arc)))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  /** Returns the edges as "a-b" or "a-b:2.5" and the isolated nodes, in sorted order. */
  public static String shown(NamedGraph<String> named) {
    List<String> parts = new ArrayList<>();
    Graph graph = named.graph();
    graph.forEachEdge(
        (u, v, edge) ->
            parts.add(
                Stream.of(u, v).map(named.names()::get).sorted().collect(Collectors.joining("-"))
                    + (graph.edgeWeight(edge) == 1 ? "" : ":" + graph.edgeWeight(edge))));
    IntStream.range(0, graph.nodeCount())
        .filter(node -> graph.degree(node) == 0)
        .forEach(node -> parts.add(named.names().get(node)));
    return parts.stream().sorted().collect(Collectors.joining(" "));
  }
}
