package org.graphalign.evaluation.internal.metric;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;
import org.graphalign.api.SetAttribute;

/** The mean Jaccard index of the two nodes' terms, as listed and without their ancestors. */
public final class GoJaccard extends BuiltInMetric {
  public static final String ID = "go-jaccard";

  public GoJaccard() {
    super(
        ID,
        "The mean Jaccard index of the annotations, over the pairs in which both nodes have some.");
  }

  @Override
  public OptionalDouble measure(Outcome outcome) {
    return Arrays.stream(ofPairs(outcome)).average();
  }

  /** Returns the index of each pair in which both nodes have a term. */
  public static double[] ofPairs(Outcome outcome) {
    if (outcome.sourceAnnotations().isEmpty()) {
      return new double[0];
    }
    SetAttribute source = outcome.sourceAnnotations().get();
    SetAttribute target = outcome.targetAnnotations().orElseThrow();
    Mapping mapping = outcome.alignment().mapping();
    return IntStream.range(0, source.size())
        .filter(
            node ->
                mapping.partner(node) != Mapping.NONE
                    && source.count(node) > 0
                    && target.count(mapping.partner(node)) > 0)
        .mapToDouble(node -> jaccard(source.members(node), target.members(mapping.partner(node))))
        .toArray();
  }

  private static double jaccard(int[] first, int[] second) {
    double common =
        (double)
            Arrays.stream(first).filter(term -> Arrays.binarySearch(second, term) >= 0).count();
    return common / (first.length + second.length - common);
  }

  /** The other side of the mean, which an aligner could raise by mapping fewer nodes. */
  public static final class Coverage extends BuiltInMetric {
    public static final String ID = "go-coverage";

    public Coverage() {
      super(ID, "The share of source nodes whose pairs count in go-jaccard.");
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
      return share(
          ofPairs(outcome).length, outcome.sourceAnnotations().map(SetAttribute::size).orElse(0));
    }
  }
}
