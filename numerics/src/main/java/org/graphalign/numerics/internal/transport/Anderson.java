package org.graphalign.numerics.internal.transport;

import static org.graphalign.numerics.internal.DoubleRows.dot;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Anderson acceleration (1965) of an iteration {@code x += step(x)}: it goes on from the mix of the
 * last few iterates whose steps come closest to cancelling.
 */
final class Anderson {
  private static final int MEMORY = 8;
  private static final double RIDGE = 1e-6;
  private static final double LONGEST_JUMP = 3;

  private final List<double[]> stepChanges = new ArrayList<>();
  private final List<double[]> imageChanges = new ArrayList<>();
  private double @Nullable [] lastStep;
  private double @Nullable [] lastImage;

  void forget() {
    stepChanges.clear();
    imageChanges.clear();
    lastStep = null;
    lastImage = null;
  }

  /** Returns the iterate after {@code x}. It keeps the array {@code step}. */
  double[] next(double[] x, double[] step) {
    double[] image = sum(x, 1, step);
    if (lastStep != null && lastImage != null) {
      if (stepChanges.size() == MEMORY) {
        stepChanges.remove(0);
        imageChanges.remove(0);
      }
      stepChanges.add(sum(step, -1, lastStep));
      imageChanges.add(sum(image, -1, lastImage));
    }
    lastStep = step;
    lastImage = image;
    double[] jump = jump(step);
    double longest = 0;
    for (double entry : jump) {
      longest = Math.max(longest, Math.abs(entry));
    }
    return Double.isFinite(longest) ? sum(image, Math.min(1, LONGEST_JUMP / longest), jump) : image;
  }

  private double[] jump(double[] step) {
    int size = stepChanges.size();
    DMatrixRMaj gram = new DMatrixRMaj(size, size);
    DMatrixRMaj right = new DMatrixRMaj(size, 1);
    for (int a = 0; a < size; a++) {
      right.set(a, dot(stepChanges.get(a), step));
      for (int b = 0; b <= a; b++) {
        gram.set(a, b, dot(stepChanges.get(a), stepChanges.get(b)));
        gram.set(b, a, gram.get(a, b));
      }
    }
    double ridge = RIDGE * CommonOps_DDRM.trace(gram);
    for (int a = 0; a < size; a++) {
      gram.add(a, a, ridge);
    }
    double[] jump = new double[step.length];
    DMatrixRMaj weights = new DMatrixRMaj(size, 1);
    if (ridge > 0 && CommonOps_DDRM.solve(gram, right, weights)) {
      for (int a = 0; a < size; a++) {
        jump = sum(jump, -weights.get(a), imageChanges.get(a));
      }
    }
    return jump;
  }

  private static double[] sum(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      sum[j] = x[j] + factor * y[j];
    }
    return sum;
  }
}
