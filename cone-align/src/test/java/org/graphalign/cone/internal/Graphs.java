package org.graphalign.cone.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Graph;

/** Graphs for the tests. */
public final class Graphs {
  private Graphs() {}

  /** Reads a file of the reference data, or skips the test where that is absent. */
  public static String shared(String name) throws IOException {
    Path shared = Path.of(System.getProperty("graphalign.shared", "missing"));
    assumeTrue(Files.isDirectory(shared), "../shared is absent");
    return Files.readString(shared.resolve(name));
  }

  public static Graph arenas() throws IOException {
    Graph.Builder graph = Graph.builder(1133);
    shared("datasets/arenas.mtx")
        .lines()
        .filter(line -> !line.startsWith("%"))
        .skip(1)
        .map(line -> line.strip().split("\\s+"))
        .forEach(
            ends -> graph.addEdge(Integer.parseInt(ends[0]) - 1, Integer.parseInt(ends[1]) - 1));
    return graph.build();
  }

  /** Reads a graph of the reference data whose nodes are numbered from 0. */
  static Graph edgeList(String name) throws IOException {
    List<int[]> edges =
        shared("datasets/" + name + ".txt")
            .lines()
            .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList();
    Graph.Builder graph =
        Graph.builder(1 + edges.stream().flatMapToInt(Arrays::stream).max().orElseThrow());
    edges.forEach(ends -> graph.addEdge(ends[0], ends[1]));
    return graph.build();
  }

  /** Joins the random points of the unit square that lie within the radius of each other. */
  static Graph geometric(int nodes, double radius, long seed) {
    double[] places = new SplittableRandom(seed).doubles(2L * nodes).toArray();
    Graph.Builder graph = Graph.builder(nodes);
    for (int u = 0; u < nodes; u++) {
      for (int v = 0; v < u; v++) {
        if (Math.hypot(places[u] - places[v], places[nodes + u] - places[nodes + v]) < radius) {
          graph.addEdge(u, v);
        }
      }
    }
    return graph.build();
  }

  /** Returns a graph with hubs, whose nodes structure tells apart. */
  public static Graph uneven(int nodes, int edges, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder graph = Graph.builder(nodes);
    for (int edge = 0; edge < edges; edge++) {
      graph.addEdge(edge % nodes, random.nextInt(1 + random.nextInt(nodes)));
    }
    return graph.build();
  }

  /** Joins each new node to the ends of random edges, which gives hubs of many sizes. */
  static Graph preferential(int nodes, int edgesEach, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder graph = Graph.builder(nodes);
    List<Integer> ends = new ArrayList<>(List.of(0));
    for (int edge = edgesEach; edge < nodes * edgesEach; edge++) {
      int old = ends.get(random.nextInt(ends.size()));
      graph.addEdge(edge / edgesEach, old);
      ends.addAll(List.of(edge / edgesEach, old));
    }
    return graph.build();
  }

  /** Returns the share of the source's nodes that are matched to their own number. */
  static double accuracy(Alignment alignment) {
    return IntStream.range(0, alignment.mapping().sourceCount())
        .map(node -> alignment.partner(node) == node ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
