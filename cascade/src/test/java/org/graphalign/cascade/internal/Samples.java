package org.graphalign.cascade.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/**
 * Graphs for the tests. Node {@code u} of a noisy copy is node {@code u}; the facade shuffles it.
 */
public final class Samples {
  private Samples() {}

  public static Graph scaleFree(int nodes, int edgesPerNode, long seed) {
    SimpleGraph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(
            SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
    new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(
            edgesPerNode + 1, edgesPerNode, nodes, seed)
        .generateGraph(graph);
    return NamedGraph.fromJGraphT(graph).graph();
  }

  public static Graph random(int nodes, int edges, SplittableRandom random) {
    Graph.Builder builder = Graph.builder(nodes);
    for (int edge = 0; edge < edges; edge++) {
      builder.addEdge(random.nextInt(nodes), random.nextInt(nodes));
    }
    return builder.build();
  }

  /** Gives each edge a random direction, type and weight. */
  public static Graph detailed(Graph graph, SplittableRandom random) {
    Arcs.Builder arcs = Arcs.builder().directed(true);
    graph.forEachEdge(
        (u, v, edge) -> {
          boolean forwards = random.nextBoolean();
          arcs.add(
              forwards ? u : v,
              forwards ? v : u,
              "type " + random.nextInt(3),
              random.nextInt(1, 9));
        });
    return Graph.of(graph.nodeCount(), arcs.build());
  }

  /** A ring in which each node is joined to the next two, so that all look alike. */
  static Graph ring(int nodes, DoubleSupplier weights) {
    Graph.Builder builder = Graph.builder(nodes);
    for (int node = 0; node < nodes; node++) {
      builder.addEdge(node, (node + 1) % nodes, weights.getAsDouble());
      builder.addEdge(node, (node + 2) % nodes, weights.getAsDouble());
    }
    return builder.build();
  }

  public static Graph thinned(Graph graph, double share, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return graph.retainEdges(edge -> random.nextDouble() >= share);
  }

  static Alignment align(AlignmentProblem problem) {
    return align(problem, Context.builder().seed(3).candidateCount(5).build());
  }

  static Alignment align(AlignmentProblem problem, Context context) {
    return GraphAlign.using("cascade").withContext(context).align(problem);
  }

  static double accuracy(Alignment alignment) {
    int nodes = Math.min(alignment.mapping().sourceCount(), alignment.mapping().targetCount());
    return IntStream.range(0, nodes).filter(node -> alignment.partner(node) == node).count()
        / (double) nodes;
  }

  /** Counts by the definition, with none of the aligner's code. */
  static int conservedEdges(Graph source, Graph target, int[] partners) {
    Set<Set<Integer>> images = new HashSet<>();
    source.forEachEdge(
        (u, v, edge) -> {
          if (partners[u] >= 0 && partners[v] >= 0 && target.hasEdge(partners[u], partners[v])) {
            images.add(Set.of(partners[u], partners[v]));
          }
        });
    return images.size();
  }

  /** Returns the pairs of the nodes that pass the test, each with itself. */
  public static Mapping identityOn(int nodes, IntPredicate test) {
    return Mapping.of(
        IntStream.range(0, nodes).map(node -> test.test(node) ? node : Mapping.NONE).toArray(),
        nodes);
  }

  static long sure(Alignment alignment) {
    return IntStream.range(0, alignment.mapping().sourceCount())
        .filter(node -> alignment.score(node) >= 0.9)
        .count();
  }
}
