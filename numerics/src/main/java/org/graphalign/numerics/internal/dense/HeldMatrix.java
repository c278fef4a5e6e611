package org.graphalign.numerics.internal.dense;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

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
    return fromColumns(left.rows(), rows -> rows.innerProducts(left));
  }

  /** Returns a copy. */
  public Matrix toMatrix() {
    return fromColumns(size, Backend.HeldRows::values);
  }

  /** Makes a matrix of the columns, end to end, that each strip gives for its own indices. */
  private Matrix fromColumns(int height, Function<Backend.HeldRows, float[]> columnsOf) {
    Matrix result = Matrix.zeros(height, size);
    parallel.forRanges(
        strips.size(),
        1,
        (index, end) -> {
          Strip strip = strips.get(index);
          float[] columns = columnsOf.apply(strip.rows);
          for (int i = 0; i < height; i++) {
            float[] row = result.row(i);
            for (int j = strip.from; j < strip.to; j++) {
              row[j] = columns[(j - strip.from) * height + i];
            }
          }
        });
    return result;
  }

  @Override
  public void close() {
    strips.forEach(strip -> strip.rows.close());
    strips.clear();
  }
}
