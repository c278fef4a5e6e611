package org.graphalign.cascade.internal.solve.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.cascade.internal.Samples;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.foothold.Foothold;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.junit.jupiter.api.Test;

/** The shortcuts for large graphs, on one that is small enough to do without them. */
class PropagationTest {
  private static final int NODES = 3000;
  private static final Breadth THRIFTY = new Breadth(12, 8, 12, 4, 2, true);

  private final Graph graph = Samples.scaleFree(NODES, 3, 1);
  private final AlignmentProblem problem =
      AlignmentProblem.builder(Samples.thinned(graph, 0.3, 1), Samples.thinned(graph, 0.3, 2))
          .knownPairs(
              Mapping.of(
                  IntStream.range(0, NODES).map(u -> u % 10 == 0 ? u : Mapping.NONE).toArray(),
                  NODES))
          .build();
  private final Instance instance = new Instance(problem, Context.builder().build());

  private Shortlists spread(Breadth breadth, int threads) {
    Context context = Context.builder().threads(threads).build();
    Model model = Model.of(problem, instance, context);
    Job job = Job.of(model, Part.NOTHING, context);
    return Propagation.from(model, Foothold.given(job).orElseThrow(), breadth, context);
  }

  private long right(Shortlists beliefs) {
    return IntStream.range(0, NODES)
        .filter(
            u ->
                beliefs.valueOf(instance.source.renumbered[u], instance.target.renumbered[u]) > 0.5)
        .count();
  }

  @Test
  void restingTheSureNodesLosesNoPairs() {
    long thorough = right(spread(new Breadth(12, 8, 12, 4, 4, false), 2));
    assertThat(thorough).isGreaterThan(NODES / 2);
    assertThat(right(spread(THRIFTY, 2))).isGreaterThan(thorough - NODES / 100);
  }

  @Test
  void givesTheSameBeliefsOnAnyNumberOfThreads() {
    Shortlists one = spread(THRIFTY, 1);
    Shortlists three = spread(THRIFTY, 3);
    assertThat(three.targets).isEqualTo(one.targets);
    assertThat(three.values).isEqualTo(one.values);
  }
}
