package org.graphalign.extra.internal.grampa;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.EdgeWeights;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * GRAMPA (Fan, Mao, Wu and Xu, 2020): the similarity of nodes is the sum of {@code u v'} over all
 * pairs of the graphs' eigenvectors, weighted by a Cauchy kernel of their eigenvalues' gap.
 *
 * <p>It takes cubic time and quadratic memory.
 */
final class Grampa implements Aligner {
  static final Parameter<Double> ETA =
      Parameter.real("eta", 0.2, "gap between two eigenvalues at which their weight is halved")
          .atLeast(1e-6)
          .atMost(1e6);

  private final double eta;

  @Inject
  Grampa(Parameters parameters) {
    eta = parameters.get(ETA);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    Capacity.requireEigenproblem(
        Math.max(problem.source().nodeCount(), problem.target().nodeCount()),
        "grampa needs a row for each node, so choose another aligner.");
    LinearAlgebra algebra = LinearAlgebra.of(context);
    context.progress("decomposing", 0);
    Eigenpairs[] spectra = spectra(List.of(problem.source(), problem.target()), algebra);
    context.progress("comparing", 0);
    Matrix similarity = similarity(spectra[0], spectra[1], algebra);
    context.progress("assigning", 0);
    return Rounding.exact(
            similarity, Mapping.empty(similarity.rows(), similarity.columns()), context)
        .build();
  }

  private static Eigenpairs[] spectra(List<Graph> graphs, LinearAlgebra algebra) {
    Eigenpairs[] spectra = new Eigenpairs[graphs.size()];
    algebra
        .parallel()
        .forRanges(
            spectra.length,
            1,
            (k, end) -> spectra[k] = algebra.eigen(EdgeWeights.adjacency(graphs.get(k)).toDense()));
    return spectra;
  }

  private Matrix similarity(Eigenpairs source, Eigenpairs target, LinearAlgebra algebra) {
    Matrix halfway = algebra.multiply(pairWeights(source, target), target.vectors());
    return algebra.multiply(source.vectors().transposed(), halfway);
  }

  /** Returns {@code (u_i'1) (v_j'1) / ((a_i - b_j)^2 + eta^2)}. */
  private Matrix pairWeights(Eigenpairs source, Eigenpairs target) {
    double[] sourceSums = rowSums(source.vectors());
    double[] targetSums = rowSums(target.vectors());
    Matrix weights = Matrix.zeros(sourceSums.length, targetSums.length);
    for (int i = 0; i < sourceSums.length; i++) {
      for (int j = 0; j < targetSums.length; j++) {
        double gap = source.values()[i] - target.values()[j];
        weights.row(i)[j] = (float) (sourceSums[i] * targetSums[j] / (gap * gap + eta * eta));
      }
    }
    return weights;
  }

  private static double[] rowSums(Matrix matrix) {
    float[] ones = Matrix.filled(1, matrix.columns(), 1).row(0);
    return IntStream.range(0, matrix.rows())
        .mapToDouble(i -> Vectors.dot(matrix.row(i), ones))
        .toArray();
  }
}
