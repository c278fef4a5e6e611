package org.graphalign.cascade.internal.model;

import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Pairs;
import org.graphalign.cascade.internal.model.link.Census;
import org.graphalign.cascade.internal.model.node.DegreeModel;
import org.graphalign.numerics.internal.Parallel;

/** The model while it is learnt for graphs that agree in part. */
public final class Partial {
  private final DegreeModel degrees;
  private Model model;

  Partial(Model model, DegreeModel degrees) {
    this.model = model;
    this.degrees = degrees;
  }

  public void learnHints(Pairs examples) {
    model = model.learntFrom(examples);
  }

  /** Returns the terms as they are learnt from the pairs that are trusted so far. */
  public Overlap under(Matching firm, float[] trust, Parallel parallel) {
    Census census =
        new Census(
            model.forward()[0],
            model.backward()[0],
            firm,
            (node, tied) -> trust[node] * trust[tied]);
    return new Overlap(
        model.instance(), model.hints(), degrees, model.model(0, census), firm, trust, parallel);
  }
}
