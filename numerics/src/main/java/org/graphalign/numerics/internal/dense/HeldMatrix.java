package org.graphalign.numerics.internal.dense;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;

/**
 * A symmetric matrix that the back end holds, in strips of rows, until it is closed. Its products
 * need no copy of it, and with OpenBLAS its memory goes back to the system.
 */
public final class HeldMatrix implements AutoCloseable {
  private record Strip(int from, int to, Backend.HeldRows rows) {}

  private final int size;
  private final Backend backend;
  private final Parallel parallel;
  private final List<Strip> strips = new CopyOnWriteArrayList<>();

  HeldMatrix(int size, Backend backend, Parallel parallel) {
    this.size = size;
    this.backend = backend;
    this.parallel = parallel;
  }

  int size() {
    return size;
  }

  /** Copies in the rows from {@code from} on. Threads may do so side by side. */
  public void hold(int from, Matrix rows) {
    rows.requireShape(rows.rows(), size);
    strips.add(new Strip(from, from + rows.rows(), backend.hold(rows)));
  }

  /** Returns {@code left} times this matrix. */
  public Matrix timesFromLeft(Matrix left) {
    Matrix product = Matrix.zeros(left.rows(), size);
    parallel.forRanges(
        strips.size(),
        1,
        (index, end) -> {
          Strip strip = strips.get(index);
          float[] products = strip.rows.innerProducts(left);
          for (int i = 0; i < left.rows(); i++) {
            float[] row = product.row(i);
            for (int j = strip.from; j < strip.to; j++) {
              row[j] = products[(j - strip.from) * left.rows() + i];
            }
          }
        });
    return product;
  }

  /** Returns a copy, in the time of a product with it. */
  public Matrix toMatrix() {
    Matrix identity = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity.row(i)[i] = 1;
    }
    return timesFromLeft(identity);
  }

  @Override
  public void close() {
    strips.forEach(strip -> strip.rows.close());
    strips.clear();
  }
}
