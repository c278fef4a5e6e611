package org.graphalign.numerics.internal.assignment;

import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;

/**
 * Bertsekas's auction (1988) on a square matrix, with a least bid that shrinks from round to round.
 * Only its prices are used: at them, nearly every row can have a column that it likes best.
 */
final class Auction {
  private static final int ROUNDS = 9;
  private static final double SHRINKAGE = 6;

  /** Ends a round whose bids are lost to rounding, or that has become a long price war. */
  private static final int MOST_BIDS_A_ROW = 256;

  private Auction() {}

  static double[] prices(Matrix scores, Context context) {
    double[] prices = new double[scores.columns()];
    double leastBid = widestRow(scores) / SHRINKAGE;
    for (int round = 0; round < ROUNDS; round++) {
      leastBid /= SHRINKAGE;
      sellAll(scores, prices, leastBid, context);
    }
    return prices;
  }

  private static void sellAll(Matrix scores, double[] prices, double leastBid, Context context) {
    int[] owners = LinearAssignment.unmatched(prices.length);
    long bidsLeft = (long) MOST_BIDS_A_ROW * prices.length;
    for (int row = 0; row < scores.rows(); row++) {
      context.checkCancelled();
      int bidder = row;
      while (bidder != Mapping.NONE && bidsLeft-- > 0) {
        int column = bid(scores.row(bidder), prices, leastBid);
        int outbid = owners[column];
        owners[column] = bidder;
        bidder = outbid;
      }
    }
  }

  /** Raises the price of the row's best column until it is just worse than the second best. */
  private static int bid(float[] values, double[] prices, double leastBid) {
    int column = 0;
    double best = Double.NEGATIVE_INFINITY;
    double second = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < values.length; j++) {
      double profit = values[j] - prices[j];
      if (profit > second) {
        if (profit > best) {
          second = best;
          best = profit;
          column = j;
        } else {
          second = profit;
        }
      }
    }
    prices[column] += best - second + leastBid;
    return column;
  }

  private static double widestRow(Matrix scores) {
    double widest = 0;
    for (int i = 0; i < scores.rows(); i++) {
      float lowest = Float.POSITIVE_INFINITY;
      float highest = Float.NEGATIVE_INFINITY;
      for (float value : scores.row(i)) {
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
      }
      widest = Math.max(widest, (double) highest - lowest);
    }
    return widest;
  }
}
