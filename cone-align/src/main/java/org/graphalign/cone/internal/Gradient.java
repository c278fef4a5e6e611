package org.graphalign.cone.internal;

import java.util.Arrays;
import java.util.List;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.DoubleRows;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.strip.SharedSums;
import org.graphalign.numerics.internal.strip.Strips;

/**
 * The gradient of {@code |A P - P B|^2 / 2}, taken as {@code A (A P) + (P B - 2 A P) B}. In that
 * form both products from the right are made on one transposed strip.
 */
final class Gradient {
  /** Wider strips leave the cache, and are slow to transpose. */
  private static final int STRIP = 125;

  private final Quotient source;
  private final Quotient target;
  private final double scaleOfB;
  private final SharedSums a;
  private final SharedSums b;
  private final Strips<double[][]> strips;
  private final Parallel parallel;

  /** Scales {@code B} to the norm of {@code A}. */
  Gradient(Quotient source, Quotient target, Parallel parallel) {
    this.source = source;
    this.target = target;
    this.parallel = parallel;
    scaleOfB = Math.sqrt(source.volume() / Math.max(1, target.volume()));
    List<SharedSums> both =
        parallel.both(side -> new SharedSums((side == 0 ? source : target).neighbors()));
    a = both.get(0);
    b = both.get(1);
    strips = Strips.ofDoubles(target.count(), STRIP, parallel);
  }

  /**
   * Writes the gradient where all entries of {@code P} are the same, from the degrees alone. It
   * leaves out the term that is constant in a row, which no plan depends on.
   */
  void atUniform(double entry, double[][] out) {
    double[] once = Arrays.stream(target.walks(1)).map(count -> count * entry * scaleOfB).toArray();
    double[] twice =
        Arrays.stream(target.walks(2)).map(count -> count * entry * scaleOfB * scaleOfB).toArray();
    parallel.forEach(
        out.length,
        twice.length,
        i -> {
          System.arraycopy(twice, 0, out[i], 0, twice.length);
          Vectors.addDoubles(out[i], -2.0 * source.neighbors()[i].length, once);
        });
  }

  /** Writes the gradient at {@code P}, and overwrites the scratch matrix with {@code A P}. */
  void at(double[][] p, double[][] scratch, double[][] out) {
    a.multiply(p, scratch, parallel);
    a.multiply(scratch, out, parallel);
    // Gathering along a row cannot be vectorised; adding up the rows of the transpose can.
    strips.forEach(
        p.length,
        (from, to, first, second) -> {
          DoubleRows.clear(first);
          DoubleRows.gatherAdd(scaleOfB * scaleOfB, p, from, to, first);
          b.multiply(first, second);
          DoubleRows.gatherAdd(-2 * scaleOfB, scratch, from, to, second);
          b.multiply(second, first);
          DoubleRows.scatterAdd(first, out, from, to);
        });
  }
}
