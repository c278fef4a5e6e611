package org.graphalign.evaluation.internal.metric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.api.Outcome;
import org.graphalign.api.internal.Permutations;

class ArcCorrectnessTest {
  private static Graph random(SplittableRandom random, boolean directed) {
    Arcs.Builder arcs = Arcs.builder().directed(directed);
    IntStream.range(0, 20)
        .forEach(arc -> arcs.add(random.nextInt(6), random.nextInt(6), "t" + arc % 2, 1));
    return Graph.of(6, arcs.build());
  }

  private static Outcome outcome(Graph source, Graph target, int[] partners) {
    AlignmentProblem problem = AlignmentProblem.of(source, target);
    return Outcome.of(problem, Alignment.of(problem, partners));
  }

  @Property(seed = "1")
  void countsTheArcsWhoseImageIsAnArc(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph source = random(random, true);
    Graph target = random(random, true);
    int[] partners = Arrays.stream(Permutations.random(6, random)).map(node -> node - 1).toArray();
    Arcs from = source.arcs();
    Arcs to = target.arcs();
    long conserved =
        IntStream.range(0, 20)
            .filter(
                arc ->
                    IntStream.range(0, 20)
                        .anyMatch(
                            image ->
                                to.from(image) == partners[from.from(arc)]
                                    && to.to(image) == partners[from.to(arc)]))
            .count();
    assertThat(new ArcCorrectness().measure(outcome(source, target, partners)))
        .hasValue(conserved / 20.0);
  }

  @Property(seed = "1")
  void isEdgeCorrectnessOnSimpleGraphs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Outcome outcome =
        outcome(
            random(random, false).withoutArcs(),
            random(random, false).withoutArcs(),
            random.ints(6, -1, 6).toArray());
    assertThat(new ArcCorrectness().measure(outcome))
        .isEqualTo(new EdgeCorrectness().measure(outcome));
  }
}
