package org.graphalign.extra.internal.lrea;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.api.Context;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.assignment.SparseScores;

/**
 * LREA's candidates. The best matching for one column of the factors pairs its entries in sorted
 * order, so each column offers a source the targets at and just after its own place.
 */
final class Offers {
  /** The targets that a column offers to a source. */
  static final int WIDTH = 4;

  /** One column's targets in descending order, and each source's place in it, or -1. */
  private record Order(int[] targets, int[] places) {}

  private Offers() {}

  static SparseScores of(Factors factors, Context context) {
    Parallel parallel = Parallel.of(context);
    Order[] orders = new Order[factors.rank()];
    parallel.forRanges(orders.length, 1, (k, end) -> orders[k] = order(factors, k));
    int sources = factors.source().numRows;
    int[][] offered = new int[sources][];
    parallel.forEach(sources, 64 * orders.length, i -> offered[i] = offeredTo(i, orders));

    int[] offsets = new int[sources + 1];
    for (int i = 0; i < sources; i++) {
      offsets[i + 1] = offsets[i] + offered[i].length;
    }
    int[] targets = new int[offsets[sources]];
    double[] values = new double[targets.length];
    parallel.forEach(
        sources,
        WIDTH * orders.length * orders.length,
        i -> {
          for (int k = 0; k < offered[i].length; k++) {
            targets[offsets[i] + k] = offered[i][k];
            values[offsets[i] + k] = factors.score(i, offered[i][k]);
          }
        });
    return new SparseScores(offsets, targets, values, factors.target().numRows);
  }

  private static int[] offeredTo(int source, Order[] orders) {
    int[] targets = new int[WIDTH * orders.length];
    int count = 0;
    for (Order order : orders) {
      int place = order.places[source];
      for (int k = place; place >= 0 && k < Math.min(order.targets.length, place + WIDTH); k++) {
        targets[count++] = order.targets[k];
      }
    }
    Arrays.sort(targets, 0, count);
    return IntStream.range(0, count)
        .filter(k -> k == 0 || targets[k] != targets[k - 1])
        .map(k -> targets[k])
        .toArray();
  }

  /** Keeps as many entries of each sign, from the two ends, as both graphs have. */
  private static Order order(Factors factors, int column) {
    double[] y = CommonOps_DDRM.extractColumn(factors.source(), column, null).data;
    double[] z = CommonOps_DDRM.extractColumn(factors.target(), column, null).data;
    int top = Math.min(y.length - negatives(y), z.length - negatives(z));
    int bottom = Math.min(negatives(y), negatives(z));
    int[] sources = ends(y, top, bottom);
    int[] places = new int[y.length];
    Arrays.fill(places, -1);
    for (int place = 0; place < sources.length; place++) {
      places[sources[place]] = place;
    }
    return new Order(ends(z, top, bottom), places);
  }

  private static int negatives(double[] values) {
    return (int) Arrays.stream(values).filter(value -> value < 0).count();
  }

  private static int[] ends(double[] values, int top, int bottom) {
    Integer[] nodes = new Integer[values.length];
    Arrays.setAll(nodes, node -> node);
    Arrays.sort(nodes, Comparator.comparingDouble(node -> -values[node]));
    return IntStream.range(0, top + bottom)
        .map(place -> nodes[place < top ? place : place + values.length - top - bottom])
        .toArray();
  }
}
