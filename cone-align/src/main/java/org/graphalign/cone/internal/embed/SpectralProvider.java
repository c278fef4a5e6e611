package org.graphalign.cone.internal.embed;

import java.util.List;
import java.util.Optional;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.EmbedderProvider;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Declares {@code spectral}. */
public final class SpectralProvider implements EmbedderProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "spectral", "Laplacian eigenmaps: the smoothest eigenvectors of the graph.")
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Mikhail Belkin", "Partha Niyogi"),
                "Laplacian Eigenmaps for Dimensionality Reduction and Data Representation",
                "Neural Computation",
                2003))
        .build();
  }

  @Override
  public Class<? extends Embedder> implementation() {
    return Spectral.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Estimates.ofBoth(
        size,
        nodes -> {
          double lanczos = Estimates.lanczosBytes((double) nodes, parameters);
          return MemoryEstimate.of(lanczos, lanczos);
        });
  }
}
