package org.graphalign.cascade.internal.confidence;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.SwapChain;

/** Sweeps of random swaps, and the sums of the odds that they gave each pair. */
final class Walk {
  private static final int WIDTH = 16;
  private static final int MOST_SWEEPS = 100;

  /** Beyond this, the lists would be the largest thing in memory. */
  private static final int MANY_NODES = 2_000_000;

  private final Job job;
  private final SwapChain chain;
  private final Shortlists sums;
  private final int[] start;

  /** The nodes that have sums. The others, on a large graph nearly all, have rested throughout. */
  private final BitSet stirred = new BitSet();

  private int sweeps;

  /** Takes the job in which the chain counts its steps. */
  Walk(Job job, SwapChain chain) {
    this.job = job;
    this.chain = chain;
    start = chain.matching().partners.clone();
    int nodes = start.length;
    sums = new Shortlists(nodes, nodes > MANY_NODES ? WIDTH / 2 : WIDTH);
  }

  /** Makes the fewest sweeps, and more while the steps last. */
  void run(int fewest, double steps) {
    double limit = job.work().done() + steps;
    while (sweeps < MOST_SWEEPS && (sweeps < fewest || job.work().done() < limit)) {
      job.context().progress("weighing the pairs", (double) sweeps / MOST_SWEEPS);
      sweep();
    }
    IntStream.range(0, start.length).forEach(this::stir);
  }

  /** Does so twice, side by side, from the same start. */
  void runForked(int fewest, double steps) {
    Job apart = job.apart("second walk");
    Walk second = new Walk(apart, chain.forked(apart));
    job.parallel().forRanges(2, 1, (k, end) -> (k == 0 ? this : second).run(fewest, steps));
    job.work().add(apart.work().done());
    sweeps += second.sweeps;
    for (int node = 0; node < job.instance().source.size; node++) {
      for (int at = second.sums.start(node); at < second.sums.end(node); at++) {
        sums.add(node, second.sums.targets[at], second.sums.values[at]);
      }
    }
  }

  /** Adds the odds of each draw, not its outcome, so that twins get equal shares at once. */
  private void sweep() {
    BitSet visited = new BitSet();
    chain.sample(
        (node, other, probability) -> {
          stir(node);
          visited.set(node);
          if (other != Matching.NONE) {
            sums.add(node, other, (float) probability);
          }
        });
    Matching state = chain.matching();
    for (int node = 0; node < start.length; node++) {
      if (state.partners[node] != start[node]) {
        stir(node);
      }
    }
    for (int node = stirred.nextSetBit(0); node >= 0; node = stirred.nextSetBit(node + 1)) {
      if (state.isMatched(node) && !visited.get(node)) {
        sums.add(node, state.partners[node], 1);
      }
    }
    sweeps++;
  }

  /** Counts the sweeps through which a node has rested with its first partner. */
  private void stir(int node) {
    if (!stirred.get(node) && start[node] != Matching.NONE && sweeps > 0) {
      sums.add(node, start[node], sweeps);
    }
    stirred.set(node);
  }

  /** Ends the walk, and returns the mean odds. */
  Shortlists means() {
    for (int node = 0; node < job.instance().source.size; node++) {
      sums.scale(node, 1f / sweeps);
    }
    return sums;
  }
}
