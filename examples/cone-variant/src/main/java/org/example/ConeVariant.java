package org.example;

import jakarta.inject.Inject;
import java.util.Optional;
import org.graphalign.api.*;
import org.graphalign.cone.*;
import org.graphalign.numerics.*;

/** CONE-Align with another third step: a one-to-one matching that takes the best pair first. */
public final class ConeVariant implements AlignerProvider {
  record Greedy(ConeAlign cone) implements Aligner {
    @Inject
    Greedy {}

    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      Spaces y = cone.embed(problem, context);
      Matrix q = cone.alignEmbeddings(y, problem, context);
      Toolbox tools = Toolbox.of(context);
      Matrix scores = tools.innerProducts(y.rotated(q, context).source(), y.target());
      return tools.assignGreedily(scores, Mapping.empty(scores.rows(), scores.columns()));
    }
  }

  @Override
  public Descriptor descriptor() {
    return ConeAlign.descriptor("cone-variant", "CONE-Align with a greedy matching.").build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return Greedy.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Optional.of(ConeAlign.estimateMemory(size, parameters));
  }
}
