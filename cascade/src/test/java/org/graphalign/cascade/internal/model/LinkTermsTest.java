package org.graphalign.cascade.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.cascade.internal.Samples;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.numerics.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each detail has two values, which the two graphs share on nine links in ten. */
class LinkTermsTest {
  private static final int NODES = 600;
  private final Graph graph = Samples.scaleFree(NODES, 4, 1);
  private final Context context = Context.builder().build();

  enum Detail {
    DIRECTION,
    TYPE,
    SIGN,
    WEIGHT,
    REPEATS;

    void add(Arcs.Builder arcs, int u, int v, boolean value) {
      arcs.directed(this == DIRECTION);
      switch (this) {
        case DIRECTION -> arcs.add(value ? u : v, value ? v : u);
        case TYPE -> arcs.add(u, v, String.valueOf(value), 1);
        case SIGN -> arcs.add(u, v, "", value ? 1 : -1);
        case WEIGHT -> arcs.add(u, v, "", value ? 1 : 7);
        default -> IntStream.range(0, value ? 1 : 2).forEach(copy -> arcs.add(u, v));
      }
    }
  }

  private Graph with(Detail detail, IntPredicate values) {
    Arcs.Builder arcs = Arcs.builder();
    graph.forEachEdge((u, v, edge) -> detail.add(arcs, u, v, values.test(edge)));
    return Graph.of(NODES, arcs.build());
  }

  /** Returns the mean nats of some edges under the true matching. */
  private ToDoubleFunction<IntPredicate> natsIn(AlignmentProblem problem) {
    Instance instance = new Instance(problem, context);
    Matching truth = instance.matching(Mapping.identity(NODES));
    Model plain = Model.of(problem, instance, context);
    Model model = plain.learningDetails(truth, plain.fit(truth, Parallel.of(context)));
    int[] own = instance.source.renumbered;
    return among -> {
      DoubleSummaryStatistics nats = new DoubleSummaryStatistics();
      graph.forEachEdge(
          (u, v, edge) -> {
            if (among.test(edge)) {
              nats.accept(
                  model.edgeValue()
                      * model.joint(
                          own[u], truth.partners[own[u]], own[v], truth.partners[own[v]]));
            }
          });
      return nats.getAverage();
    };
  }

  @ParameterizedTest
  @EnumSource(Detail.class)
  void agreementIsWorthAboutItsTemperedLogOdds(Detail detail) {
    ToDoubleFunction<IntPredicate> nats =
        natsIn(
            AlignmentProblem.of(
                with(detail, edge -> edge % 2 == 0),
                with(detail, edge -> (edge % 2 == 0) == (edge % 20 >= 2))));
    assertThat(
            nats.applyAsDouble(edge -> edge % 20 >= 2) - nats.applyAsDouble(edge -> edge % 20 < 2))
        .isBetween(0.7 * Math.log(9) - 0.3, 0.7 * Math.log(9) + 1.1);
  }

  @ParameterizedTest
  @EnumSource(Detail.class)
  void aDetailThatIsNoiseFades(Detail detail) {
    ToDoubleFunction<IntPredicate> nats =
        natsIn(
            AlignmentProblem.of(
                with(detail, edge -> edge % 2 == 0),
                with(detail, edge -> (edge % 2 == 0) == (edge % 4 < 2))));
    assertThat(nats.applyAsDouble(edge -> edge % 4 < 2))
        .isCloseTo(nats.applyAsDouble(edge -> edge % 4 >= 2), within(0.1));
  }

  @Test
  void aKindThatIsSeldomAbsentFromTheOtherGraphIsWorthMore() {
    ToDoubleFunction<IntPredicate> nats =
        natsIn(
            AlignmentProblem.of(
                with(Detail.TYPE, edge -> edge % 2 == 0),
                graph.retainEdges(edge -> edge % 20 != 0 && edge % 4 != 1)));
    // One kind lasts at odds of 9, and the other at odds of 1.
    assertThat(
            nats.applyAsDouble(edge -> edge % 4 == 2) - nats.applyAsDouble(edge -> edge % 4 == 3))
        .isCloseTo(0.7 * Math.log(9), within(0.2));
  }

  @Test
  void presenceIsWorthItsLogOddsRatio() {
    AlignmentProblem problem =
        AlignmentProblem.of(
            graph.retainEdges(edge -> edge % 10 != 0), graph.retainEdges(edge -> edge % 10 != 1));
    Instance instance = new Instance(problem, context);
    Model model = Model.of(problem, instance, context);
    Fit fit = model.fit(instance.matching(Mapping.identity(NODES)), Parallel.of(context));
    assertThat(model.withEdgeValueOf(fit).edgeValue()).isCloseTo(Math.log(3 * 8 * 8), within(0.03));
  }
}
