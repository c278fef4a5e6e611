package org.graphalign.cone.internal.embed;

import java.util.List;
import java.util.Optional;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.EmbedderProvider;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Declares {@code netmf}. */
public final class NetMfProvider implements EmbedderProvider {
  static final Citation PAPER =
      Citation.of(
          Citation.Kind.PROCEEDINGS,
          List.of("Jiezhong Qiu", "Yuxiao Dong", "Hao Ma", "Jian Li", "Kuansan Wang", "Jie Tang"),
          "Network Embedding as Matrix Factorization: Unifying DeepWalk, LINE, PTE, and node2vec",
          "WSDM",
          2018);
  static final Parameter<Integer> WINDOW =
      Parameter.integer("window", 10, "The longest walk that makes two nodes close.").atLeast(1);
  static final Parameter<Integer> NEGATIVE =
      Parameter.integer(
              "negative", 1, "The negative samples of the skip-gram model that is factored.")
          .atLeast(1);
  static final Parameter<Integer> RANK =
      Parameter.integer(
              "rank",
              0,
              "The eigenpairs that stand in for the graph: 256 in the paper's text, or 0 to be exact.")
          .atLeast(0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("netmf", "Factors the matrix that DeepWalk approximates by sampling.")
        .citation(PAPER)
        .parameters(WINDOW, NEGATIVE, RANK)
        .build();
  }

  @Override
  public Class<? extends Embedder> implementation() {
    return NetMf.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Estimates.ofBoth(size, nodes -> memory(nodes, parameters));
  }

  /** The square matrix is outside the heap. It is filled from three strips of 500 floats a node. */
  static MemoryEstimate memory(long nodes, Parameters parameters) {
    double n = (double) nodes;
    double lanczos = Estimates.lanczosBytes(n, parameters);
    return MemoryEstimate.of(
        3 * Float.BYTES * n * Math.min(n, 500) + lanczos, Float.BYTES * n * n + lanczos);
  }
}
