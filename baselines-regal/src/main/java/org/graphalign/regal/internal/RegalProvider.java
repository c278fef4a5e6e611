package org.graphalign.regal.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.numerics.Toolbox;

/** Declares {@code regal}. */
public final class RegalProvider implements AlignerProvider {
  static final Parameter<Integer> HOPS =
      Parameter.integer("hops", 2, "The distance up to which a node's surroundings count.")
          .atLeast(0);
  static final Parameter<Double> DISCOUNT =
      Parameter.real("discount", 0.1, "The factor by which each further hop counts less.")
          .above(0)
          .atMost(1);
  static final Parameter<Double> LANDMARK_FACTOR =
      Parameter.real(
              "landmark-factor", 10, "The number of landmarks, over log2 of both graphs' nodes.")
          .above(0);
  static final Parameter<Double> STRUCTURE_WEIGHT =
      Parameter.real("structure-weight", 1, "The weight of the distance between degree histograms.")
          .atLeast(0)
          .atMost(1e6);
  static final Parameter<Double> ATTRIBUTE_WEIGHT =
      Parameter.real("attribute-weight", 1, "The weight of each node attribute that differs.")
          .atLeast(0)
          .atMost(1e6);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "regal", "Matches nodes by the degrees around them and by their attributes.")
        .citation(
            Citation.of(
                Citation.Kind.PROCEEDINGS,
                List.of("Mark Heimann", "Haoming Shen", "Tara Safavi", "Danai Koutra"),
                "REGAL: Representation Learning-based Graph Alignment",
                "CIKM",
                2018))
        .parameters(
            HOPS, DISCOUNT, LANDMARK_FACTOR, STRUCTURE_WEIGHT, ATTRIBUTE_WEIGHT, Toolbox.SEARCH)
        .uses(Input.NODE_ATTRIBUTES)
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return Regal.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    long nodes = size.sourceNodes() + size.targetNodes();
    double landmarks = LandmarkEmbedding.landmarkCount(nodes, parameters.get(LANDMARK_FACTOR));
    // Two float matrices of nodes by landmarks, the features, and the landmarks' SVD in doubles.
    double svd = 40 * landmarks * landmarks;
    return Optional.of(
        MemoryEstimate.of(
            nodes * (8 * landmarks + 300) + svd,
            4 * landmarks * size.targetNodes() + svd + Toolbox.workspaceBytes(size.targetNodes())));
  }

  @Override
  public OptionalDouble estimateSeconds(ProblemSize size, Parameters parameters) {
    long nodes = size.sourceNodes() + size.targetNodes();
    double landmarks = LandmarkEmbedding.landmarkCount(nodes, parameters.get(LANDMARK_FACTOR));
    // The embedding, and a search in which the tree skips nothing.
    return OptionalDouble.of(
        1e-4 * nodes + 5e-11 * landmarks * size.sourceNodes() * size.targetNodes());
  }
}
