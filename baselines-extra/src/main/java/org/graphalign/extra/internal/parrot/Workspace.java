package org.graphalign.extra.internal.parrot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/** The walks on both graphs, and the source-by-target matrices that PARROT's steps pass on. */
final class Workspace {
  private final Walk source;
  private final Walk target;
  private final Matrix halfway;
  private final List<Matrix> released = new ArrayList<>();

  Workspace(AlignmentProblem problem, Parallel parallel) {
    source = new Walk(problem.source(), parallel);
    target = new Walk(problem.target(), parallel);
    halfway = Matrix.zeros(source.size(), target.size());
  }

  Walk source() {
    return source;
  }

  Walk target() {
    return target;
  }

  /** Returns scratch space, which {@link #walk} overwrites too. */
  Matrix halfway() {
    return halfway;
  }

  /** Returns a matrix of zeros. */
  Matrix spare() {
    return released.isEmpty()
        ? Matrix.zeros(source.size(), target.size())
        : released.remove(released.size() - 1);
  }

  /** Takes back a matrix, so that the process need not grow until the collector finds it. */
  void release(Matrix matrix) {
    for (int i = 0; i < matrix.rows(); i++) {
      Arrays.fill(matrix.row(i), 0);
    }
    released.add(matrix);
  }

  /** Sets {@code out = W1 in W2'}. */
  void walk(Matrix in, Matrix out) {
    source.multiplyLeft(in, halfway);
    target.multiplyRight(halfway, out);
  }
}
