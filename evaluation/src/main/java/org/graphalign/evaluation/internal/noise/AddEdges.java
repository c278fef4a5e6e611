package org.graphalign.evaluation.internal.noise;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;

/** Adds uniformly random edges to the target, as many as the given share of those that it has. */
public final class AddEdges extends BuiltInNoise {
  public AddEdges() {
    super("add", "Adds random edges to the target: the given share of its edge count.");
  }

  @Override
  public GraphPair apply(Graph graph, double level, Context context) {
    ArcNoise arcs = new ArcNoise(graph, context);
    Graph noisy =
        replace(graph, new BitSet(), Math.round(level * graph.edgeCount()), context.random(), arcs);
    arcs.addLoops(Math.round(level * arcs.looped().length));
    return GraphPair.of(graph, arcs.finish(noisy, new BitSet()));
  }

  /**
   * Drops some edges, and adds others that the graph never had, as far as there is room. A new edge
   * copies the weight, arcs and attributes of a random old one, so that they don't give it away.
   */
  static Graph replace(
      Graph graph, BitSet dropped, long added, SplittableRandom random, ArcNoise arcs) {
    Graph.Builder noisy = Graph.builder(graph.nodeCount());
    EdgeSet taken = new EdgeSet(Math.toIntExact(graph.edgeCount() + added));
    IntStream.Builder originals = IntStream.builder();
    Graph.EdgeVisitor copy =
        (u, v, original) -> {
          noisy.addEdge(u, v, graph.edgeWeight(original));
          originals.add(original);
        };
    graph.forEachEdge(
        (u, v, edge) -> {
          taken.add(u, v);
          if (!dropped.get(edge)) {
            copy.visit(u, v, edge);
          }
        });
    taken.drawNew(
        graph.nodeCount(),
        added,
        random,
        (u, v, index) -> {
          int model = random.nextInt(graph.edgeCount());
          copy.visit(u, v, model);
          arcs.copyEdge(model, u, v);
        });
    int[] rows = originals.build().toArray();
    graph.edgeAttributes().forEach(attribute -> noisy.edgeAttribute(attribute.select(rows)));
    return noisy.build().withNodeAttributes(graph.nodeAttributes()).withNodeSets(graph.nodeSets());
  }
}
