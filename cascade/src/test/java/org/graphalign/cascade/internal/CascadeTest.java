package org.graphalign.cascade.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.Refiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CascadeTest {
  private final Graph graph = Samples.scaleFree(600, 4, 1);

  @Test
  void findsAlmostEveryNodeWhenBothGraphsHaveLostEdges() {
    Alignment alignment =
        Samples.align(
            AlignmentProblem.of(Samples.thinned(graph, 0.1, 1), Samples.thinned(graph, 0.1, 2)));
    assertThat(Samples.accuracy(alignment)).isGreaterThan(0.97);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesEveryNodeOfTheSmallerGraphAPartner(boolean sourceIsSmaller) {
    Graph part =
        graph.renumber(IntStream.range(0, 600).map(node -> node < 480 ? node : -1).toArray());
    Alignment alignment =
        Samples.align(
            sourceIsSmaller ? AlignmentProblem.of(part, graph) : AlignmentProblem.of(graph, part));
    assertThat(alignment.mapping().matchedCount()).isEqualTo(480);
    assertThat(alignment.mapping().isOneToOne()).isTrue();
    assertThat(Samples.accuracy(alignment)).isGreaterThan(0.97);
  }

  @Test
  void givesTheSameAnswerOnAnyNumberOfThreads() {
    Graph sparse = Samples.scaleFree(500, 2, 2);
    AlignmentProblem problem =
        AlignmentProblem.of(Samples.thinned(sparse, 0.1, 1), Samples.thinned(sparse, 0.1, 2));
    Alignment one = Samples.align(problem, Context.builder().threads(1).candidateCount(3).build());
    Alignment three =
        Samples.align(problem, Context.builder().threads(3).candidateCount(3).build());
    assertThat(three.mapping()).isEqualTo(one.mapping());
    assertThat(three.candidates()).isEqualTo(one.candidates());
  }

  @Test
  void alignsAGraphLargerThanTheCore() {
    Graph large = Samples.scaleFree(80_000, 5, 4);
    assertThat(
            Samples.accuracy(
                Samples.align(
                    AlignmentProblem.of(
                        Samples.thinned(large, 0.1, 2), Samples.thinned(large, 0.1, 1)))))
        .isGreaterThan(0.99);
  }

  @Property(seed = "1", tries = 40)
  void conservesEveryEdgeOfASmallGraphThatFitsIntoTheOther(@ForAll long seed) {
    Graph source = Samples.random(9, 14, new SplittableRandom(seed));
    Graph target = Samples.thinned(source, 0.25, seed + 1);
    int[] partners = Samples.align(AlignmentProblem.of(source, target)).mapping().toArray();
    assertThat(Samples.conservedEdges(source, target, partners)).isEqualTo(target.edgeCount());
  }

  @Property(seed = "2", tries = 60)
  void refiningNeverConservesFewerEdges(@ForAll long seed, @ForAll boolean oneToOne) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph source = Samples.random(12, 30, random);
    Graph target = Samples.random(random.nextInt(4, 16), 30, random);
    AlignmentProblem problem = AlignmentProblem.of(source, target);
    int[] start =
        oneToOne
            ? Samples.align(problem).mapping().toArray()
            : random.ints(12, -1, target.nodeCount()).toArray();
    Alignment refined =
        Plugins.load()
            .create(PluginKind.REFINER, "cascade", Map.of("effort", 0))
            .refine(problem, Alignment.of(problem, start), Context.builder().build());
    assertThat(Samples.conservedEdges(source, target, refined.mapping().toArray()))
        .isGreaterThanOrEqualTo(Samples.conservedEdges(source, target, start));
  }

  @Test
  void aKnownPairOverrulesAStartThatFitsBetter() {
    Graph small = Samples.scaleFree(60, 3, 1);
    Mapping known =
        Mapping.of(
            IntStream.range(0, 60).map(node -> node == 40 ? 50 : Mapping.NONE).toArray(), 60);
    AlignmentProblem problem = AlignmentProblem.builder(small, small).knownPairs(known).build();
    Refiner refiner = Plugins.load().create(PluginKind.REFINER, "cascade", Map.of("effort", 0));
    assertThat(
            refiner
                .refine(
                    problem,
                    Alignment.builder(Mapping.identity(60)).build(),
                    Context.builder().build())
                .partner(40))
        .isEqualTo(50);
  }

  @Test
  void refiningKeepsWhatOnlyTheStartKnows() {
    // No structure tells the ring's rotations apart, so the result must grow from the start's arc.
    Graph ring = Samples.ring(200, () -> 1);
    AlignmentProblem problem = AlignmentProblem.of(ring, ring);
    int[] arc = IntStream.range(0, 200).map(node -> node < 30 ? node : Mapping.NONE).toArray();
    Alignment refined =
        Plugins.load()
            .create(PluginKind.REFINER, "cascade")
            .refine(problem, Alignment.of(problem, arc), Context.builder().build());
    assertThat(Samples.accuracy(refined)).isEqualTo(1);
  }
}
