package org.graphalign.view.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.Outcome;
import org.graphalign.view.internal.verdict.Origin;

/**
 * Small alignments to look at. The source's nodes are s0, s1 and so on, and the target's t0, t1.
 */
final class Views {
  static final Origin ORIGIN = new Origin("left", "right", "test", false, List.of(), List.of());

  private Views() {}

  interface Output {
    void write(Writer out) throws IOException;
  }

  static String text(Output output) {
    StringWriter out = new StringWriter();
    try {
      output.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  static NamedGraph<String> named(String prefix, Graph graph) {
    return NamedGraph.of(
        graph, IntStream.range(0, graph.nodeCount()).mapToObj(node -> prefix + node).toList());
  }

  static AlignmentView of(Graph source, Graph target, int... partners) {
    return of(source, target, Alignment.of(AlignmentProblem.of(source, target), partners));
  }

  static AlignmentView of(Graph source, Graph target, Alignment alignment) {
    return new AlignmentView(
        named("s", source),
        named("t", target),
        Outcome.of(AlignmentProblem.of(source, target), alignment),
        ORIGIN);
  }

  /** Makes an undirected graph of edges such as "0-1" and "1-2:double". */
  static Graph graph(int nodes, String edges) {
    Arcs.Builder arcs = Arcs.builder();
    for (String edge : edges.split(" ")) {
      String[] parts = edge.split("[-:]");
      arcs.add(
          Integer.parseInt(parts[0]),
          Integer.parseInt(parts[1]),
          parts.length > 2 ? parts[2] : "",
          1);
    }
    return Graph.of(nodes, arcs.build());
  }

  /** Makes a graph that may have loops and repeated edges. */
  static Graph random(Random random, int nodes, boolean directed) {
    Arcs.Builder arcs = Arcs.builder().directed(directed);
    for (int arc = 0; arc < 2 * nodes; arc++) {
      arcs.add(random.nextInt(nodes), random.nextInt(nodes));
    }
    return Graph.of(nodes, arcs.build());
  }

  /** Leaves some nodes unmatched, and may give several one partner. */
  static int[] randomPartners(Random random, int sources, int targets, boolean oneToOne) {
    List<Integer> free = new ArrayList<>(IntStream.range(0, targets).boxed().toList());
    Collections.shuffle(free, random);
    return IntStream.range(0, sources)
        .map(
            node ->
                node >= targets || random.nextInt(5) == 0
                    ? Mapping.NONE
                    : free.get(oneToOne ? node : random.nextInt(targets)))
        .toArray();
  }
}
