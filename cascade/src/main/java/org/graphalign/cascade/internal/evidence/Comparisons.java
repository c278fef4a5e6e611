package org.graphalign.cascade.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Side;

/** Turns a problem's attributes, weights and prior into comparisons. */
final class Comparisons {
  /** Weights whose medians differ by more than this factor are taken to be in different units. */
  private static final double OTHER_UNIT = 1.5;

  private Comparisons() {}

  static List<Comparison> of(AlignmentProblem problem, Instance instance) {
    List<Comparison> comparisons = new ArrayList<>();
    Graph source = problem.source();
    Graph target = problem.target();
    problem
        .prior()
        .ifPresent(
            prior -> comparisons.add(new PriorComparison(prior, instance.source, instance.target)));
    for (int column = 0; column < source.nodeAttributes().size(); column++) {
      Attribute attribute = source.nodeAttributes().get(column);
      double[] ours = byNode(instance.source, attribute::value);
      double[] theirs = byNode(instance.target, target.nodeAttributes().get(column)::value);
      comparisons.add(
          attribute.isCategorical()
              ? new CategoryComparison(ours, theirs, attribute.categories().size())
              : new NumberComparison(ours, theirs));
    }
    if (source.isWeighted() && target.isWeighted()) {
      double ratio = medianWeight(source) / medianWeight(target);
      double unit = ratio > OTHER_UNIT || ratio < 1 / OTHER_UNIT ? ratio : 1;
      List<Function<DoubleStream, OptionalDouble>> summaries =
          List.of(DoubleStream::max, DoubleStream::min, DoubleStream::average);
      for (Function<DoubleStream, OptionalDouble> summary : summaries) {
        comparisons.add(
            new NumberComparison(
                byNode(
                    instance.source,
                    node -> summary.apply(weightsAt(source, node)).orElse(Double.NaN)),
                byNode(
                    instance.target,
                    node -> unit * summary.apply(weightsAt(target, node)).orElse(Double.NaN))));
      }
    }
    return comparisons;
  }

  private static double[] byNode(Side side, IntToDoubleFunction ofOriginalNode) {
    return Arrays.stream(side.original).mapToDouble(ofOriginalNode).toArray();
  }

  private static DoubleStream weightsAt(Graph graph, int node) {
    return Arrays.stream(graph.neighbors(node))
        .mapToDouble(neighbor -> graph.edgeWeight(graph.edgeIndex(node, neighbor)));
  }

  private static double medianWeight(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToDouble(graph::edgeWeight)
        .sorted()
        .toArray()[graph.edgeCount() / 2];
  }
}
