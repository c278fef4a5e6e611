package org.graphalign.numerics.internal.strip;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;

/** Cuts a side of a large matrix into strips, and lends each worker two matrices of that width. */
public final class Strips {
  private final int height;
  private final int width;
  private final Parallel parallel;
  private final Queue<Matrix[]> idle = new ConcurrentLinkedQueue<>();

  /** Chooses a width near the usual one that cuts a square matrix of this height evenly. */
  public Strips(int height, int usualWidth, Parallel parallel) {
    this.height = height;
    this.parallel = parallel;
    // An even number of strips, so that two threads finish together.
    int count = 2 * (height / (2 * usualWidth) + 1);
    // With its header, such a row fills whole cache lines, so that all rows are aligned alike.
    width = Math.max(1, Math.min(height, (height / count + 4) / 16 * 16 + 12));
  }

  /** Covers the indices below {@code count}. The lent matrices hold what their last user left. */
  public void forEach(int count, Body body) {
    parallel.forRanges(
        count,
        width,
        (from, to) -> {
          Matrix[] pair = idle.poll();
          if (pair == null) {
            pair = new Matrix[] {Matrix.zeros(height, width), Matrix.zeros(height, width)};
          }
          body.run(from, to, pair[0], pair[1]);
          idle.add(pair);
        });
  }

  /** Work on the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface Body {
    void run(int from, int to, Matrix first, Matrix second);
  }
}
