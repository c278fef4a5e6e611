package org.graphalign.cascade.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.jgrapht.generate.RandomRegularGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class ExactCopiesTest {
  enum Shape {
    RING,
    GRID,
    CHAINS,
    TOURNAMENT,
    COMPLETE,
    REGULAR,
    SPARSE
  }

  @Property(seed = "1", tries = 200)
  void anExactCopyGetsAnIsomorphism(
      @ForAll Shape shape,
      @ForAll long seed,
      @ForAll boolean directed,
      @ForAll boolean typed,
      @ForAll boolean labelled) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = random.nextInt(3, 7);
    int nodes = side * side;
    int weights = shape == Shape.COMPLETE ? 3 : random.nextInt(1, 3);
    Arcs.Builder arcs = Arcs.builder().directed(directed || shape == Shape.TOURNAMENT);
    for (int[] edge : edges(shape, side, random)) {
      arcs.add(
          edge[0],
          edge[1],
          typed && random.nextInt(8) == 0 ? "double" : "single",
          1 + random.nextInt(weights));
    }
    List<String> labels =
        IntStream.range(0, nodes)
            .mapToObj(node -> labelled && random.nextInt(8) == 0 ? "N" : "C")
            .toList();
    Graph graph =
        Graph.of(nodes, arcs.build())
            .withNodeAttributes(List.of(Attribute.categorical("element", labels)));

    Alignment alignment =
        Samples.align(AlignmentProblem.of(graph, graph), Context.builder().seed(seed).build());

    assertThat(images(graph.arcs(), alignment::partner))
        .containsExactlyInAnyOrderElementsOf(images(graph.arcs(), node -> node));
    assertThat(IntStream.range(0, nodes).mapToObj(node -> labels.get(alignment.partner(node))))
        .containsExactlyElementsOf(labels);
    assertThat(alignment.diagnostics()).containsKey("isomorphism");
  }

  private static List<List<Object>> images(Arcs arcs, IntUnaryOperator partner) {
    return IntStream.range(0, arcs.count())
        .mapToObj(
            arc -> {
              List<Integer> ends =
                  List.of(partner.applyAsInt(arcs.from(arc)), partner.applyAsInt(arcs.to(arc)));
              return List.<Object>of(
                  arcs.isDirected() ? ends : Set.copyOf(ends),
                  arcs.typeName(arc),
                  arcs.weight(arc));
            })
        .toList();
  }

  private static List<int[]> edges(Shape shape, int side, SplittableRandom random) {
    int nodes = side * side;
    List<int[]> edges = new ArrayList<>();
    if (shape == Shape.REGULAR) {
      SimpleGraph<Integer, DefaultEdge> regular =
          new SimpleGraph<>(
              SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
      new RandomRegularGraphGenerator<Integer, DefaultEdge>(nodes, 4, random.nextLong())
          .generateGraph(regular);
      regular
          .edgeSet()
          .forEach(
              edge ->
                  edges.add(new int[] {regular.getEdgeSource(edge), regular.getEdgeTarget(edge)}));
    }
    for (int u = 0; u < nodes; u++) {
      for (int v = u + 1; v < nodes; v++) {
        boolean inRow = v == u + 1 && v % side > 0;
        boolean linked =
            switch (shape) {
              case RING -> v == u + 1 || v - u == nodes - 1;
              case GRID -> inRow || v == u + side;
              case CHAINS -> inRow;
              case TOURNAMENT, COMPLETE -> true;
              case SPARSE -> inRow && u == 0 || random.nextInt(nodes) < 2;
              case REGULAR -> false;
            };
        if (linked) {
          edges.add(
              shape == Shape.TOURNAMENT && random.nextBoolean()
                  ? new int[] {v, u}
                  : new int[] {u, v});
        }
      }
    }
    return edges;
  }

  @Test
  void twoGraphsThatColourRefinementCannotTellApartAreNoCopies() {
    Graph.Builder ring = Graph.builder(6);
    Graph.Builder triangles = Graph.builder(6);
    for (int node = 0; node < 6; node++) {
      ring.addEdge(node, (node + 1) % 6);
      triangles.addEdge(node, (node + 2) % 6);
    }
    assertThat(Samples.align(AlignmentProblem.of(ring.build(), triangles.build())).diagnostics())
        .doesNotContainKey("isomorphism");
  }
}
