package org.graphalign.cascade.internal.solve;

import org.graphalign.api.Context;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Fit;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.numerics.Parallel;

/** What every stage is given: what a match is worth, and the means to work. */
public record Job(Model model, Part omitted, Context context, Work work) {
  private static final double STEPS_PER_NODE = 1e6;
  private static final double MOST_STEPS = 1e9;

  public static Job of(Model model, Part omitted, Context context) {
    return new Job(model, omitted, context, new Work());
  }

  public Instance instance() {
    return model.instance();
  }

  public double edgeValue() {
    return model.edgeValue();
  }

  public Job atEdgeValue(double nats) {
    return with(model.atEdgeValue(nats));
  }

  public Parallel parallel() {
    return Parallel.of(context);
  }

  /** Weighs a whole matching. */
  public Fit fit(Matching matching) {
    return model.fit(matching, parallel());
  }

  /** Returns the share of the sparser graph's edges that a matching conserves. */
  public double conservedShare(Matching matching) {
    return (double) fit(matching).conserved() / instance().conservableEdges();
  }

  /** Returns the steps that are cheap for graphs of this size. Budgets are shares of it. */
  public static double allowance(Instance instance) {
    return Math.min(
        MOST_STEPS, STEPS_PER_NODE * Math.max(instance.source.size, instance.target.size));
  }

  public double allowance() {
    return allowance(instance());
  }

  public boolean uses(Part part) {
    return part != omitted;
  }

  /** Returns the job for one piece of the work, with a seed of its own. */
  public Job derive(String name) {
    return new Job(model, omitted, context.derive(name), work);
  }

  /** Returns the job for a piece of work beside this one, with its own seed and count of steps. */
  public Job apart(String name) {
    return of(
        model, omitted, context.derive(name).toBuilder().onProgress((stage, share) -> {}).build());
  }

  public Job onOneThread() {
    return new Job(model, omitted, context.toBuilder().threads(1).build(), work);
  }

  public Job with(Model learnt) {
    return new Job(learnt, omitted, context, work);
  }
}
