package org.graphalign.cascade.internal.solve.belief;

import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.numerics.Parallel;

/**
 * Makes candidates compete, so that each node has at most one partner. A row's <em>claim</em> on a
 * column is its weight over that of the row's other choices. The column answers with the
 * <em>room</em> that the other claims leave.
 */
final class Competition {
  private static final int ROWS_PER_RANGE = 1024;

  /** Each row's candidates and their log odds. */
  final Shortlists rows;

  /** For each row, the weight of having no partner, or one that is not listed. */
  private final double[] none;

  private final double[] weights;
  private final double[] claims;
  private final double[] rooms;

  /**
   * Each column's largest claim, and then 1 plus its others. The largest is kept apart, since
   * taking it out of a sum would leave only error.
   */
  private final double[] sums;

  private final float[] logRooms;

  Competition(int sources, int targets, int width) {
    rows = new Shortlists(sources, width);
    none = new double[sources];
    weights = new double[rows.values.length];
    claims = new double[weights.length];
    rooms = new double[weights.length];
    sums = new double[2 * targets];
    logRooms = new float[targets];
  }

  /** Returns the log of the room in a column for a row that has no claim on it. */
  float logRoom(int column) {
    return logRooms[column];
  }

  /** Returns the log of the room that a row's listed candidate had. */
  float logRoomAt(int at) {
    return (float) Math.log(rooms[at]);
  }

  /** Sets a candidate's weight and room, by their logarithms. */
  void enter(int at, double logWeight, double logRoom) {
    weights[at] = Math.exp(logWeight);
    rooms[at] = Math.exp(logRoom);
  }

  void setNone(int row, double weight) {
    none[row] = weight;
  }

  void settle(int sweeps, Parallel parallel) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      parallel.forRanges(
          none.length,
          ROWS_PER_RANGE,
          () -> new double[rows.width + 1],
          (after, from, to) -> {
            for (int row = from; row < to; row++) {
              claim(row, after);
            }
          });
      sumClaims();
      parallel.forEach(none.length, 8 * rows.width, this::answer);
    }
    parallel.forEach(
        logRooms.length,
        rows.width,
        column -> logRooms[column] = (float) -Math.log(sums[2 * column] + sums[2 * column + 1]));
  }

  private void sumClaims() {
    for (int lead = 0; lead < sums.length; lead += 2) {
      sums[lead] = 0;
      sums[lead + 1] = 1;
    }
    for (int row = 0; row < none.length; row++) {
      for (int at = rows.start(row); at < rows.end(row); at++) {
        int lead = 2 * rows.targets[at];
        sums[lead + 1] += Math.min(claims[at], sums[lead]);
        sums[lead] = Math.max(claims[at], sums[lead]);
      }
    }
  }

  private void answer(int row) {
    for (int at = rows.start(row); at < rows.end(row); at++) {
      int lead = 2 * rows.targets[at];
      rooms[at] = 1 / (sums[lead + 1] + (sums[lead] - claims[at]));
    }
  }

  private void claim(int row, double[] after) {
    int first = rows.start(row);
    after[rows.length(row)] = 0;
    for (int k = rows.length(row) - 1; k >= 0; k--) {
      after[k] = after[k + 1] + weights[first + k] * rooms[first + k];
    }
    double before = none[row];
    for (int at = first; at < rows.end(row); at++) {
      claims[at] = weights[at] / (before + after[at - first + 1]);
      before += weights[at] * rooms[at];
    }
  }

  /** Writes the probabilities of a row's candidates, and returns that of none of them. */
  float believe(int row, float[] probabilities) {
    double total = none[row];
    for (int at = rows.start(row); at < rows.end(row); at++) {
      total += weights[at] * rooms[at];
    }
    for (int at = rows.start(row); at < rows.end(row); at++) {
      probabilities[at - rows.start(row)] = (float) (weights[at] * rooms[at] / total);
    }
    return (float) (none[row] / total);
  }
}
