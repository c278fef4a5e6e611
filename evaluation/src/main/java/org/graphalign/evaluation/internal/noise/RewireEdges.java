package org.graphalign.evaluation.internal.noise;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;

/** Removes each target edge with the given probability, then adds as many new ones. */
public final class RewireEdges extends BuiltInNoise {
  public RewireEdges() {
    super(
        "rewire",
        "Removes each target edge with the given probability, then adds as many random ones.");
  }

  @Override
  public GraphPair apply(Graph graph, double level, Context context) {
    SplittableRandom random = context.random();
    BitSet dropped = new BitSet(graph.edgeCount());
    IntStream.range(0, graph.edgeCount())
        .filter(edge -> random.nextDouble() < level)
        .forEach(dropped::set);
    ArcNoise arcs = new ArcNoise(graph, context);
    Graph noisy = AddEdges.replace(graph, dropped, dropped.cardinality(), random, arcs);
    BitSet droppedLoops = arcs.dropLoops(level);
    arcs.addLoops(droppedLoops.cardinality());
    return GraphPair.of(graph, arcs.finish(noisy, droppedLoops));
  }
}
