package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import java.util.Objects;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.jspecify.annotations.Nullable;

/**
 * The product {@code R = P B}: how strongly each source node vouches, on behalf of its neighbours,
 * for each free target node.
 */
final class EdgeVouchers implements Vouchers {
  private static final int TABLE_STEPS = 1024;
  private static final double CONCAVITY = 10;

  /** The concave {@code log(1 + 10 r) / log 11}, which lets weak beliefs be heard. */
  private static final float[] STRENGTHS = strengths();

  private final Instance instance;
  private final Matching fixed;
  private final int limit;
  // A node with one belief needs no row of its own: it is the neighbour list of that target node.
  private final int[] starts;
  private final int[] ends;
  private final float[] strengths;
  private final int[] @Nullable [] rows;
  private final float[] @Nullable [] rowStrengths;

  /** Prepares to vouch for the target nodes that are numbered below the limit. */
  EdgeVouchers(Instance instance, Matching fixed, int[] freeNodes, int limit) {
    this.limit = limit;
    this.instance = instance;
    this.fixed = fixed;
    int nodes = instance.source.size;
    starts = new int[nodes];
    ends = new int[nodes];
    strengths = new float[nodes];
    rows = new int[nodes][];
    rowStrengths = new float[nodes][];
    addFixedNeighbors(freeNodes, new Tally(instance.target.size));
  }

  private static float[] strengths() {
    float[] table = new float[TABLE_STEPS + 1];
    for (int step = 0; step <= TABLE_STEPS; step++) {
      table[step] =
          (float)
              (Math.log1p(CONCAVITY * Math.max(step, 0.5) / TABLE_STEPS) / Math.log1p(CONCAVITY));
    }
    return table;
  }

  static float strength(float probability) {
    return STRENGTHS[(int) (Math.min(1, probability) * TABLE_STEPS + 0.5f)];
  }

  /** Gives a row to each fixed node that is next to one of these. */
  private void addFixedNeighbors(int[] freeNodes, Tally tally) {
    Side source = instance.source;
    for (int free : freeNodes) {
      for (int slot = source.offsets[free]; slot < source.offsets[free + 1]; slot++) {
        int node = source.neighbors[slot];
        if (fixed.isMatched(node) && rows[node] == null) {
          addNeighborsOf(fixed.partners[node], 1, tally);
          store(node, tally);
        }
      }
    }
  }

  @Override
  public long update(int node, Shortlists beliefs, int row, float least, Tally tally) {
    int first = beliefs.start(row);
    int end = first;
    while (end < beliefs.end(row) && beliefs.values[end] > least) {
      end++;
    }
    rows[node] = null;
    rowStrengths[node] = null;
    ends[node] = starts[node];
    long steps = 0;
    if (end == first + 1) {
      starts[node] = instance.target.offsets[beliefs.targets[first]];
      ends[node] = instance.target.slotsBelow(beliefs.targets[first], limit);
      strengths[node] = strength(beliefs.values[first]);
    } else if (end > first) {
      for (int at = first; at < end; at++) {
        steps += addNeighborsOf(beliefs.targets[at], beliefs.values[at], tally);
      }
      store(node, tally);
    }
    return 3 * steps;
  }

  private int addNeighborsOf(int other, float probability, Tally tally) {
    Side target = instance.target;
    int end = target.slotsBelow(other, limit);
    tally.addAll(target.neighbors, target.offsets[other], end, probability);
    return end - target.offsets[other];
  }

  private void store(int node, Tally tally) {
    int[] targets = new int[tally.size()];
    float[] values = new float[tally.size()];
    int count = 0;
    for (int k = 0; k < targets.length; k++) {
      int other = tally.node(k);
      if (!fixed.isTaken(other)) {
        targets[count] = other;
        values[count++] = strength(tally.sum(other));
      }
    }
    tally.clear();
    rows[node] = count == targets.length ? targets : Arrays.copyOf(targets, count);
    rowStrengths[node] = count == values.length ? values : Arrays.copyOf(values, count);
  }

  @Override
  public long gather(int node, Tally tally) {
    Side source = instance.source;
    int longest = instance.longestList(source.degree(node));
    long steps = 0;
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      int neighbor = source.neighbors[slot];
      int[] row = rows[neighbor];
      int length = row == null ? ends[neighbor] - starts[neighbor] : row.length;
      if (length > longest) {
        continue;
      }
      steps += length + 8;
      if (row == null) {
        tally.addAll(
            instance.target.neighbors, starts[neighbor], ends[neighbor], strengths[neighbor]);
      } else {
        tally.addAll(row, Objects.requireNonNull(rowStrengths[neighbor]));
      }
    }
    return steps;
  }
}
