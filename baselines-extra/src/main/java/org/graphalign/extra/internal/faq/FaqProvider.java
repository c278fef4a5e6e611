package org.graphalign.extra.internal.faq;

import java.util.List;
import java.util.Optional;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Declares the aligner {@code faq}. */
public final class FaqProvider implements AlignerProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "faq", "Maximises conserved edges by Frank-Wolfe steps, each an exact assignment")
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of(
                    "Joshua T. Vogelstein",
                    "John M. Conroy",
                    "Vince Lyzinski",
                    "Louis J. Podrazik",
                    "Steven G. Kratzer",
                    "Eric T. Harley",
                    "Donniell E. Fishkind",
                    "R. Jacob Vogelstein",
                    "Carey E. Priebe"),
                "Fast Approximate Quadratic Programming for Graph Matching",
                "PLOS ONE",
                2015))
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of(
                    "Benjamin D. Pedigo",
                    "Michael Winding",
                    "Carey E. Priebe",
                    "Joshua T. Vogelstein"),
                "Bisected graph matching improves automated pairing of bilaterally homologous neurons from connectomes",
                "Network Neuroscience",
                2023))
        .parameters(Faq.ITERATIONS, Faq.TOLERANCE)
        .uses(
            Input.WEIGHTS,
            Input.KNOWN_PAIRS,
            Input.DIRECTIONS,
            Input.SIGNS,
            Input.LOOPS,
            Input.EDGES_BETWEEN)
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return Faq.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    // The arcs between the graphs need the plan transposed, and a square of the source's size.
    double columns =
        3.5 * size.targetNodes()
            + (size.arcsBetween() > 0 ? size.targetNodes() + size.sourceNodes() : 0);
    return Optional.of(MemoryEstimate.of(Float.BYTES * columns * size.sourceNodes(), 0));
  }
}
