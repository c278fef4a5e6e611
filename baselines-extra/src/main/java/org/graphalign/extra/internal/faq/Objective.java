package org.graphalign.extra.internal.faq;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * What FAQ maximises: {@code f(P) = trace(A P B' P') + trace(C P' D' P')}, where {@code A} and
 * {@code B} are the graphs' signed adjacency matrices, with direction and loops. {@code C} has the
 * arcs from the source to the target, and {@code D} those back. That term, which is Pedigo et al.'s
 * (2023), counts an arc from left to right whose mirror image runs from right to left.
 */
final class Objective {
  private final Parallel parallel;
  private final Term within;
  private final @Nullable Term between;

  /** The map {@code X -> L X R'}, and its adjoint. */
  private record Term(
      SparseMatrix left, SparseMatrix right, SparseMatrix leftTurned, SparseMatrix rightTurned) {
    Term(SparseMatrix left, SparseMatrix right) {
      this(left, right, left.transposed(), right.transposed());
    }
  }

  private final boolean directed;
  private final Matrix halfway;

  Objective(AlignmentProblem problem, Parallel parallel) {
    this.parallel = parallel;
    int sources = problem.source().nodeCount();
    int targets = problem.target().nodeCount();
    Arcs ofSource = problem.source().arcs();
    Arcs ofTarget = problem.target().arcs();
    double sourceUnit = meanSize(ofSource);
    double targetUnit = meanSize(ofTarget);
    Arcs across = problem.between().orElse(null);
    if (across != null) {
      // The two terms are added, so all weights need one unit.
      sourceUnit = Math.max(Math.max(sourceUnit, targetUnit), meanSize(across));
      targetUnit = sourceUnit;
    }
    directed = ofSource.isDirected() || ofTarget.isDirected();
    within =
        new Term(
            block(ofSource, 0, sources, 0, sources, sourceUnit),
            block(ofTarget, 0, targets, 0, targets, targetUnit));
    between =
        across == null
            ? null
            : new Term(
                block(across, 0, sources, sources, targets, sourceUnit),
                block(across, sources, targets, 0, sources, sourceUnit));
    halfway = Matrix.zeros(sources, targets);
  }

  private static double meanSize(Arcs arcs) {
    double[] sizes =
        IntStream.range(0, arcs.count()).mapToDouble(arc -> Math.abs(arcs.weight(arc))).toArray();
    // Over the largest first, so that the sum cannot overflow.
    double largest = Arrays.stream(sizes).max().orElse(Double.MIN_NORMAL);
    return largest * Arrays.stream(sizes).map(size -> size / largest).average().orElse(1);
  }

  /** Returns a block of the arcs' adjacency matrix. Of parallel arcs the heaviest counts. */
  private static SparseMatrix block(
      Arcs given, int firstRow, int height, int firstColumn, int width, double unit) {
    Arcs arcs = given.isDirected() ? given : bothWays(given);
    int[] rows = new int[arcs.count()];
    int[] columns = new int[rows.length];
    float[] values = new float[rows.length];
    int size = 0;
    for (int arc = 0; arc < arcs.count(); arc++) {
      int row = arcs.from(arc) - firstRow;
      int column = arcs.to(arc) - firstColumn;
      if (row >= 0 && row < height) {
        size += size > 0 && rows[size - 1] == row && columns[size - 1] == column ? 0 : 1;
        float value = (float) (arcs.weight(arc) / unit);
        rows[size - 1] = row;
        columns[size - 1] = column;
        values[size - 1] = Math.abs(value) >= Math.abs(values[size - 1]) ? value : values[size - 1];
      }
    }
    return SparseMatrix.of(
        height,
        width,
        Arrays.copyOf(rows, size),
        Arrays.copyOf(columns, size),
        Arrays.copyOf(values, size));
  }

  private static Arcs bothWays(Arcs edges) {
    Arcs.Builder arcs = Arcs.builder().directed(true);
    for (int edge = 0; edge < edges.count(); edge++) {
      arcs.add(edges.from(edge), edges.to(edge), "", edges.weight(edge))
          .add(edges.to(edge), edges.from(edge), "", edges.weight(edge));
    }
    return arcs.build();
  }

  /** Sets {@code out} to half the gradient, whose inner product with the plan is {@code f}. */
  void halfGradient(Matrix plan, Matrix out) {
    parallel.forEach(out.rows(), out.columns(), i -> Arrays.fill(out.row(i), 0));
    add(directed ? 0.5f : 1, within.left(), plan, within.right(), halfway, out);
    if (directed) {
      add(0.5f, within.leftTurned(), plan, within.rightTurned(), halfway, out);
    }
    if (between != null) {
      Matrix turned = plan.transposed();
      Matrix square = Matrix.zeros(plan.rows(), plan.rows());
      add(0.5f, between.left(), turned, between.right(), square, out);
      add(0.5f, between.rightTurned(), turned, between.leftTurned(), square, out);
    }
  }

  private void add(
      float factor, SparseMatrix left, Matrix in, SparseMatrix right, Matrix scratch, Matrix out) {
    left.multiplyLeft(in, scratch, parallel);
    right.addMultiplyRight(factor, scratch, out, parallel);
  }

  /** Returns {@code f} of a one-to-one assignment. */
  double value(int[] partners) {
    double value = within.left().inner(within.right(), partners, partners);
    if (between == null) {
      return value;
    }
    int[] owners = Mapping.empty(halfway.columns(), 0).toArray();
    IntStream.range(0, partners.length)
        .filter(node -> partners[node] != Mapping.NONE)
        .forEach(node -> owners[partners[node]] = node);
    return value + between.left().inner(between.right(), partners, owners);
  }
}
