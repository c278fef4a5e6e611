package org.graphalign.cascade.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.belief.Beliefs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pairs on which a search is easily sure of a wrong answer. */
class HardCasesTest {
  private final List<String> notices = new ArrayList<>();
  private final Context context = Context.builder().onNotice(notices::add).build();

  /** Returns the inner products of points in a few dimensions, with errors. */
  private static Graph correlations(long points, long errors) {
    SplittableRandom random = new SplittableRandom(points);
    double[][] loadings =
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(6).toArray())
            .limit(60)
            .toArray(double[][]::new);
    SplittableRandom noise = new SplittableRandom(errors);
    Arcs.Builder arcs = Arcs.builder();
    for (int u = 0; u < loadings.length; u++) {
      for (int v = 0; v < u; v++) {
        double[] one = loadings[u];
        double[] other = loadings[v];
        arcs.add(
            u,
            v,
            "",
            IntStream.range(0, one.length).mapToDouble(k -> one[k] * other[k]).sum()
                + 0.3 * noise.nextGaussian());
      }
    }
    return Graph.of(loadings.length, arcs.build());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void correlationsAreMatchedIfRelatedAndElseNotSure(long seed) {
    assertThat(
            Samples.accuracy(
                Samples.align(AlignmentProblem.of(correlations(seed, 10), correlations(seed, 11)))))
        .isEqualTo(1);
    assertThat(
            Samples.sure(
                Samples.align(
                    AlignmentProblem.of(correlations(seed, 10), correlations(-seed, 11)), context)))
        .isZero();
    assertThat(notices).singleElement().asString().contains("no convincing alignment");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aNoisyRingHasNoSurePair(long seed) {
    Graph ring = Samples.ring(100, () -> 1);
    assertThat(
            Samples.sure(
                Samples.align(
                    AlignmentProblem.of(
                        Samples.thinned(ring, 0.02, seed), Samples.thinned(ring, 0.02, -seed)))))
        .isZero();
  }

  private static Graph chain(int repeated) {
    Arcs.Builder arcs = Arcs.builder().directed(true).add(repeated, repeated + 1);
    IntStream.range(0, 4).forEach(node -> arcs.add(node, node + 1));
    return Graph.of(5, arcs.build());
  }

  @Property(seed = "1", tries = 12)
  void aChainWithARepeatedArcKeepsItsDirection(@ForAll long seed) {
    Alignment alignment =
        Samples.align(
            AlignmentProblem.of(chain(0), chain(2)), Context.builder().seed(seed).build());
    assertThat(alignment.mapping().toArray()).containsExactly(0, 1, 2, 3, 4);
    assertThat(Samples.sure(alignment)).isZero();
  }

  /** Repairs of the best matching alone stall here, and lose 15 edges. */
  @Test
  void repairsFindNearlyEveryEdgeOfABrokenTree() {
    Graph tree = Samples.scaleFree(400, 1, 1);
    GraphAlign method = GraphAlign.using("cascade", Map.of("without", "restarts"));
    int lost = 0;
    for (int seed = 0; seed < 6; seed++) {
      Graph broken = Samples.thinned(tree, 0.15, seed);
      int[] partners = method.align(AlignmentProblem.of(tree, broken)).mapping().toArray();
      lost += broken.edgeCount() - Samples.conservedEdges(tree, broken, partners);
    }

    assertThat(lost).isLessThan(12);
  }

  @Test
  void theWrongKnownPairsAloneLoseTheirScores() {
    Graph graph = Samples.scaleFree(500, 4, 1);
    int[] known =
        IntStream.range(0, 500)
            .map(node -> node % 10 != 0 ? Mapping.NONE : node % 50 == 0 ? node + 5 : node)
            .toArray();
    Alignment alignment =
        Samples.align(
            AlignmentProblem.builder(
                    Samples.thinned(graph, 0.05, 1), Samples.thinned(graph, 0.05, 2))
                .knownPairs(Mapping.of(known, 500))
                .build(),
            context);
    for (int node = 0; node < 500; node += 10) {
      assertThat(alignment.partner(node)).isEqualTo(known[node]);
      assertThat(alignment.score(node) >= 0.9)
          .as("node %d is sure", node)
          .isEqualTo(known[node] == node);
    }
    assertThat(notices).singleElement().asString().contains("contradict 10 of the 50");
  }

  @Test
  void hubsWhoseListsAreTooLongToReadAreStillFound() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder builder = Graph.builder(25_000);
    for (int edge = 3 * 8; edge < 3 * 25_000; edge++) {
      builder.addEdge(edge / 3, (int) Math.pow(9, random.nextDouble()) - 1);
    }
    Graph source = builder.build();
    Graph target = Samples.thinned(source, 0.05, 1);
    int[] partners =
        GraphAlign.using("cascade", Map.of("effort", 0))
            .align(AlignmentProblem.of(source, target))
            .mapping()
            .toArray();
    assertThat(partners).startsWith(0, 1, 2, 3, 4, 5, 6, 7);
    assertThat(Samples.conservedEdges(source, target, partners))
        .isGreaterThan((int) (0.99 * target.edgeCount()));
  }

  @Test
  void beliefsHearTheLinksBetweenTheGraphs() {
    Graph graph = Samples.scaleFree(300, 2, 1);
    Arcs.Builder between = Arcs.builder();
    Samples.random(300, 900, new SplittableRandom(1))
        .forEachEdge((u, v, edge) -> between.add(u, 300 + v).add(v, 300 + u));
    AlignmentProblem.Builder problem =
        AlignmentProblem.builder(Samples.thinned(graph, 0.5, 1), Samples.thinned(graph, 0.5, 2))
            .knownPairs(Samples.identityOn(300, node -> node % 8 == 0));
    assertThat(believedRightly(problem.build())).isLessThan(150);
    assertThat(believedRightly(problem.between(between.build()).build())).isGreaterThan(280);
  }

  private long believedRightly(AlignmentProblem problem) {
    Instance instance = new Instance(problem, context);
    Estimate found =
        Beliefs.solve(
            Job.of(Model.of(problem, instance, context), Part.NOTHING, context),
            Anchors.of(instance.knownPairs()));
    return IntStream.range(0, 300)
        .filter(
            node ->
                found
                        .confidence()
                        .of(instance.source.renumbered[node], instance.target.renumbered[node])
                    > 0.5)
        .count();
  }
}
