package org.graphalign.extra.internal.grasp;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Components;
import org.graphalign.numerics.internal.assignment.PartialAlignments;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.dense.BlockLanczos;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * GRASP (Hermanns, Tsitsulin, Munkhoeva, Bronstein, Mottin and Karras, 2021): the diagonals of the
 * heat kernels are functions that should correspond on both graphs. They turn one graph's low
 * eigenvectors onto the other's, and the nodes are assigned by their distance in that basis.
 *
 * <p>It takes cubic time and quadratic memory.
 */
final class Grasp implements Aligner {
  /** What is aligned of each graph. */
  enum Scope {
    LARGEST,
    ALL
  }

  static final Parameter<Integer> RANK =
      Parameter.integer("rank", 20, "eigenvectors in which the nodes are compared")
          .atLeast(1)
          .atMost(1000);
  static final Parameter<Integer> TIMES =
      Parameter.integer("times", 100, "evenly spaced times at which the heat kernel is taken")
          .atLeast(1)
          .atMost(10_000);
  static final Parameter<Double> FIRST_TIME =
      Parameter.real("first-time", 1, "the first of those times").atLeast(0).atMost(1e6);
  static final Parameter<Double> LAST_TIME =
      Parameter.real("last-time", 50, "the last of those times").atLeast(0).atMost(1e6);
  static final Parameter<Integer> EIGENPAIRS =
      Parameter.integer(
              "eigenpairs", 0, "eigenpairs in the heat kernel, raised to the rank; 0 is all")
          .atLeast(0);
  static final Parameter<Scope> COMPONENTS =
      Parameter.choice(
          "components", Scope.LARGEST, "align each graph's largest component alone, or all of it");

  /** Below this squared length, an eigenvector's share of the heat is rounding error. */
  private static final double NO_HEAT = 1e-20;

  private final int rank;
  private final double[] times;
  private final int eigenpairs;
  private final Scope scope;

  @Inject
  Grasp(Parameters parameters) {
    rank = parameters.get(RANK);
    times = new double[parameters.get(TIMES)];
    double first = parameters.get(FIRST_TIME);
    double step = (parameters.get(LAST_TIME) - first) / Math.max(1, times.length - 1);
    Arrays.setAll(times, k -> first + k * step);
    int given = parameters.get(EIGENPAIRS);
    eigenpairs = given == 0 ? Integer.MAX_VALUE : Math.max(given, rank);
    scope = parameters.get(COMPONENTS);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    int[] sources = nodesOf(problem.source());
    int[] targets = nodesOf(problem.target());
    PartialAlignments whole = new PartialAlignments(problem, context);
    if (sources.length > 0 && targets.length > 0) {
      BlockLanczos.requireRoom(sources.length, eigenpairs);
      BlockLanczos.requireRoom(targets.length, eigenpairs);
      List<Graph> parts =
          List.of(
              Components.subgraph(problem.source(), sources),
              Components.subgraph(problem.target(), targets));
      whole.add(alignParts(parts, context), sources, targets);
    }
    return whole.build();
  }

  private int[] nodesOf(Graph graph) {
    return scope == Scope.ALL
        ? IntStream.range(0, graph.nodeCount()).toArray()
        : Components.of(graph).stream()
            .max(Comparator.comparingInt(nodes -> nodes.length))
            .orElse(new int[0]);
  }

  private Alignment alignParts(List<Graph> graphs, Context context) {
    context.progress("decomposing", 0);
    List<Signature> both = signatures(graphs, context);
    context.progress("aligning the bases", 0);
    DMatrixRMaj turn = new BasisAlignment(both.get(0), both.get(1), context).solve();
    Matrix scores = negatedDistances(both.get(0), both.get(1), turn, Parallel.of(context));
    context.progress("assigning", 0);
    return Rounding.exact(scores, Mapping.empty(scores.rows(), scores.columns()), context).build();
  }

  /** A decomposition takes one thread, so the two run side by side. */
  private List<Signature> signatures(List<Graph> graphs, Context context) {
    int size = Math.min(rank, Math.min(graphs.get(0).nodeCount(), graphs.get(1).nodeCount()));
    LinearAlgebra alone = LinearAlgebra.of(context.toBuilder().threads(1).build());
    return Parallel.of(context)
        .both(
            side -> {
              BlockLanczos solver =
                  new BlockLanczos(alone, context.derive("graph " + side).random());
              Eigenpairs spectrum = Signature.spectrum(graphs.get(side), eigenpairs, solver);
              return Signature.of(spectrum, size, times, alone);
            });
  }

  /** Compares the rows of {@code V1 diag(c)} with those of {@code V2 M}. */
  private static Matrix negatedDistances(
      Signature source, Signature target, DMatrixRMaj turn, Parallel parallel) {
    double[] stretches = stretches(source.heat(), CommonOps_DDRM.mult(target.heat(), turn, null));
    Matrix points = Matrix.of(CommonOps_DDRM.multTransA(turn, target.basis(), null));
    Matrix scores = Matrix.zeros(source.basis().numCols, points.columns());
    parallel.forEach(
        scores.rows(),
        scores.columns(),
        i -> {
          float[] row = scores.row(i);
          for (int k = 0; k < stretches.length; k++) {
            addSquaredGaps(row, (float) (stretches[k] * source.basis().get(k, i)), points.row(k));
          }
          for (int j = 0; j < row.length; j++) {
            row[j] = -(float) Math.sqrt(row[j]);
          }
        });
    return scores;
  }

  /** Returns for each column the factor that takes the first matrix's nearest to the second's. */
  private static double[] stretches(DMatrixRMaj from, DMatrixRMaj to) {
    double[] stretches = new double[from.numCols];
    for (int k = 0; k < stretches.length; k++) {
      DMatrixRMaj column = CommonOps_DDRM.extractColumn(from, k, null);
      double square = CommonOps_DDRM.dot(column, column);
      double product = CommonOps_DDRM.dot(column, CommonOps_DDRM.extractColumn(to, k, null));
      stretches[k] = square > NO_HEAT ? product / square : 0;
    }
    return stretches;
  }

  private static void addSquaredGaps(float[] sums, float coordinate, float[] others) {
    for (int j = 0; j < sums.length; j++) {
      float gap = coordinate - others[j];
      sums[j] += gap * gap;
    }
  }
}
