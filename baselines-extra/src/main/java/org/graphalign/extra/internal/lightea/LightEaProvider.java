package org.graphalign.extra.internal.lightea;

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
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** Declares the aligner {@code lightea}. */
public final class LightEaProvider implements AlignerProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "lightea", "Spreads random labels from known pairs over nodes and relations")
        .citation(
            Citation.of(
                Citation.Kind.PROCEEDINGS,
                List.of("Xin Mao", "Wenting Wang", "Yuanbin Wu", "Man Lan"),
                "LightEA: A Scalable, Robust, and Interpretable Entity Alignment Framework via Three-view Label Propagation",
                "EMNLP",
                2022))
        .parameters(LightEa.DIMENSION, LightEa.ITERATIVE, LightEa.ONLY_WITH)
        .uses(
            Input.KNOWN_PAIRS,
            Input.DIRECTIONS,
            Input.EDGE_TYPES,
            Input.LOOPS,
            Input.NODE_ATTRIBUTES)
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return LightEa.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    double vector = (double) Float.BYTES * parameters.get(LightEa.DIMENSION);
    double nodes = (double) (size.sourceNodes() + size.targetNodes());
    // A node has labels of 3 d, features of 8 d, and a share in a block of projections.
    double vectors = nodes * (11 * vector + Float.BYTES * Features.BLOCK);
    double projection = 3 * vector * Features.BLOCK;
    double triples = 128.0 * (size.sourceEdges() + size.targetEdges() + size.arcs());
    double kept = 12.0 * size.sourceNodes() * Math.min(SparseSinkhorn.KEPT, size.targetNodes());
    return Optional.of(
        MemoryEstimate.of(
            vectors + projection + triples + kept,
            8 * vector * size.targetNodes()
                + projection
                + LinearAlgebra.tileBytes(size.targetNodes())));
  }
}
