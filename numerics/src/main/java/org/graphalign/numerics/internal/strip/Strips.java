package org.graphalign.numerics.internal.strip;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/** Cuts a side of a large matrix into strips, and lends each worker two matrices of that width. */
public final class Strips<M> {
  private static final int LINE_BYTES = 64;
  private static final int HEADER_BYTES = 16;

  private final int width;
  private final Parallel parallel;
  private final Supplier<M> zeros;
  private final Queue<List<M>> idle = new ConcurrentLinkedQueue<>();

  /** Returns strips of floats, of about the usual width, for a square matrix of this height. */
  public static Strips<Matrix> ofFloats(int height, int usualWidth, Parallel parallel) {
    int width = width(height, usualWidth, Float.BYTES);
    return new Strips<>(width, () -> Matrix.zeros(height, width), parallel);
  }

  /** Does the same for doubles. */
  public static Strips<double[][]> ofDoubles(int height, int usualWidth, Parallel parallel) {
    int width = width(height, usualWidth, Double.BYTES);
    return new Strips<>(width, () -> new double[height][width], parallel);
  }

  private Strips(int width, Supplier<M> zeros, Parallel parallel) {
    this.width = width;
    this.zeros = zeros;
    this.parallel = parallel;
  }

  private static int width(int height, int usualWidth, int entryBytes) {
    // An even number of strips, so that two threads finish together.
    int count = 2 * (height / (2 * usualWidth) + 1);
    // With its header, such a row fills whole cache lines, so that all rows are aligned alike.
    int bytes =
        (height / count * entryBytes + HEADER_BYTES) / LINE_BYTES * LINE_BYTES
            + LINE_BYTES
            - HEADER_BYTES;
    return Math.max(1, Math.min(height, bytes / entryBytes));
  }

  /** Covers the indices below {@code count}. The lent matrices hold what their last user left. */
  public void forEach(int count, Body<M> body) {
    parallel.forRanges(
        count,
        width,
        (from, to) -> {
          List<M> pair = idle.poll();
          if (pair == null) {
            pair = List.of(zeros.get(), zeros.get());
          }
          body.run(from, to, pair.get(0), pair.get(1));
          idle.add(pair);
        });
  }

  /** Work on the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface Body<M> {
    void run(int from, int to, M first, M second);
  }
}
