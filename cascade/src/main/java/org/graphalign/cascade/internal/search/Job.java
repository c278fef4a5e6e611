package org.graphalign.cascade.internal.search;

import org.graphalign.api.Context;
import org.graphalign.cascade.internal.evidence.Evidence;
import org.graphalign.cascade.internal.evidence.Fit;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.hint.Hints;
import org.graphalign.numerics.internal.Parallel;

/** What every stage is given: the graphs, what a match is worth, and the means to work. */
public record Job(
    Instance instance,
    Evidence evidence,
    Part omitted,
    float componentWeight,
    Context context,
    Work work) {
  private static final float COMPONENT_WEIGHT = 200f;

  public static Job of(Instance instance, Evidence evidence, Part omitted, Context context) {
    return new Job(instance, evidence, omitted, 0, context, new Work());
  }

  public Hints hints() {
    return evidence.hints();
  }

  public double edgeValue() {
    return evidence.edgeValue();
  }

  public Job atEdgeValue(double nats) {
    return with(evidence.atEdgeValue(nats));
  }

  public Parallel parallel() {
    return Parallel.of(context);
  }

  /** Weighs a whole matching. */
  public Fit fit(Matching matching) {
    return evidence.fit(matching, parallel());
  }

  public boolean uses(Part part) {
    return part != omitted;
  }

  /** Returns how unlike the surroundings of a source and a target node are. */
  float distance(int node, int other) {
    return instance.sourceFeatures.distance(node, instance.targetFeatures, other, componentWeight);
  }

  /** Returns the job for one piece of the work, with a seed of its own. */
  public Job derive(String name) {
    return new Job(instance, evidence, omitted, componentWeight, context.derive(name), work);
  }

  /** Returns the job for a piece of work beside this one, with its own seed and count of steps. */
  public Job apart(String name) {
    Context quiet = context.derive(name).toBuilder().onProgress((stage, share) -> {}).build();
    return new Job(instance, evidence, omitted, componentWeight, quiet, new Work());
  }

  Job onOneThread() {
    return new Job(
        instance, evidence, omitted, componentWeight, context.toBuilder().threads(1).build(), work);
  }

  Job mindingComponents() {
    return new Job(instance, evidence, omitted, COMPONENT_WEIGHT, context, work);
  }

  public Job with(Evidence learnt) {
    return new Job(learnt.instance(), learnt, omitted, componentWeight, context, work);
  }
}
