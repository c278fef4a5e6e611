package org.graphalign.cone.internal.embed;

import java.util.Optional;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.EmbedderProvider;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Declares {@code landmark-netmf}. */
public final class LandmarkNetMfProvider implements EmbedderProvider {
  static final Parameter<Integer> LANDMARKS =
      Parameter.integer(
              "landmarks",
              2000,
              "The fewest columns of NetMF's matrix that are formed. A graph of up to 2.5 times as many nodes gets all.")
          .atLeast(1)
          .atMost(30_000);

  /** Up to so many nodes for each landmark, the whole matrix takes little longer. */
  private static final double NODES_PER_LANDMARK = 2.5;

  /**
   * Returns how many columns a graph gets: as many as have the entries of the largest whole matrix.
   * So two graphs on either side of that size are still embedded alike.
   */
  static int columns(long nodes, Parameters parameters) {
    int fewest = parameters.get(LANDMARKS);
    double entries = Math.pow(NODES_PER_LANDMARK * fewest, 2);
    return (int) Math.min((double) nodes, Math.max(fewest, entries / Math.max(1, nodes)));
  }

  /** Tells whether a graph gets {@code netmf} itself. Only that has a low-rank form. */
  static boolean isExact(long nodes, Parameters parameters) {
    return columns(nodes, parameters) == nodes || parameters.get(NetMfProvider.RANK) > 0;
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "landmark-netmf", "NetMF in linear memory, from the columns of some landmark nodes.")
        .citation(NetMfProvider.PAPER)
        .parameters(NetMfProvider.WINDOW, NetMfProvider.NEGATIVE, NetMfProvider.RANK, LANDMARKS)
        .build();
  }

  @Override
  public Class<? extends Embedder> implementation() {
    return LandmarkNetMf.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Estimates.ofBoth(
        size,
        nodes ->
            isExact(nodes, parameters)
                ? NetMfProvider.memory(nodes, parameters)
                : memory(nodes, parameters));
  }

  private static MemoryEstimate memory(long nodes, Parameters parameters) {
    double landmarks = columns(nodes, parameters);
    double strips = 2.0 * Float.BYTES * LandmarkNetMf.STRIP * nodes;
    double gram =
        Float.BYTES * landmarks * (landmarks + LandmarkNetMf.BLOCK)
            + Estimates.lanczosBytes(landmarks, parameters);
    return MemoryEstimate.of(landmarks * nodes + strips + gram, gram);
  }
}
