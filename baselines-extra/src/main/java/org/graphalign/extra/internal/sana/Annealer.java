package org.graphalign.extra.internal.sana;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;

/** Tries random moves on a placement that starts at random, and takes them by Metropolis's rule. */
final class Annealer {
  private static final int MOVES_BETWEEN_CHECKS = 1 << 16;

  private final Instance instance;
  private final Objective objective;
  private final SplittableRandom random;
  private final Context context;
  private final Placement placement;

  /** The share of the moves that go to a free place; the others are swaps. */
  private final double changeShare;

  private final double priorWeight;
  private int conserved;
  private int induced;
  private double edgeScore;

  /** Hears by how much each worsening move would lower the score. */
  @FunctionalInterface
  interface LossListener {
    void hear(double loss);
  }

  Annealer(Instance instance, Objective objective, SplittableRandom random, Context context) {
    this.instance = instance;
    this.objective = objective;
    this.random = random;
    this.context = context;
    placement = new Placement(instance, random);
    double free = instance.large - instance.small;
    changeShare = free == 0 ? 0 : free / (free + (instance.small - 1) / 2.0);
    priorWeight = objective.prior() / Math.max(1, instance.small);
    conserved = placement.countConserved();
    induced = placement.countInduced();
    edgeScore = objective.ofEdges(conserved, instance.smallEdges, induced);
  }

  Placement placement() {
    return placement;
  }

  double score() {
    return edgeScore
        + priorWeight
            * IntStream.range(0, instance.small)
                .mapToDouble(node -> instance.prior(node, placement.placeOf(node)))
                .sum();
  }

  void run(long moves, double temperature, LossListener listener) {
    for (long left = moves; left > 0; left -= MOVES_BETWEEN_CHECKS) {
      context.checkCancelled();
      tryMoves((int) Math.min(left, MOVES_BETWEEN_CHECKS), 1 / temperature, listener);
    }
  }

  private void tryMoves(int count, double coldness, LossListener listener) {
    int small = instance.small;
    for (int move = 0; move < count; move++) {
      long bits = random.nextLong();
      int node = below(small, bits);
      if (changeShare > 0 && random.nextDouble() < changeShare) {
        tryChange(node, below(instance.large - small, bits >>> 32), coldness, listener);
      } else {
        int other = below(small - 1, bits >>> 32);
        // Steps over the node without a branch, which could not be predicted.
        trySwap(node, other + ((node - 1 - other) >>> 31), coldness, listener);
      }
    }
  }

  /** Scales the low 32 bits, which saves {@code nextInt}'s division. */
  private static int below(int bound, long bits) {
    return (int) ((bits & 0xFFFFFFFFL) * bound >>> 32);
  }

  private void tryChange(int node, int freeIndex, double coldness, LossListener listener) {
    int place = placement.freePlace(freeIndex);
    int there = placement.conservedIf(node, place);
    if (decide(
        there - placement.conservedAt(node),
        placement.inducedGain(node, place),
        priorGain(node, place),
        coldness,
        listener)) {
      placement.change(node, freeIndex, there);
    }
  }

  private void trySwap(int first, int second, double coldness, LossListener listener) {
    int firstPlace = placement.placeOf(second);
    int secondPlace = placement.placeOf(first);
    int before = placement.conservedAt(first) + placement.conservedAt(second);
    int between = placement.conservedBetween(first, second);
    int firstThere = placement.conservedIf(first, firstPlace) + between;
    int secondThere = placement.conservedIf(second, secondPlace) + between;
    double prior = priorGain(first, firstPlace) + priorGain(second, secondPlace);
    if (decide(firstThere + secondThere - before, 0, prior, coldness, listener)) {
      placement.swap(first, second, firstThere, secondThere);
    }
  }

  private double priorGain(int node, int place) {
    return priorWeight == 0
        ? 0
        : instance.prior(node, place) - instance.prior(node, placement.placeOf(node));
  }

  /** Tells whether to take a move with these gains, and if so adds them to the totals. */
  private boolean decide(
      int conservedGain,
      int inducedGain,
      double priorGain,
      double coldness,
      LossListener listener) {
    if ((conservedGain | inducedGain) == 0 && priorGain == 0) {
      return true;
    }
    double next =
        objective.ofEdges(conserved + conservedGain, instance.smallEdges, induced + inducedGain);
    double loss = edgeScore - next - priorWeight * priorGain;
    if (loss > 0) {
      listener.hear(loss);
      if (!isBelowExp(random.nextDouble(), loss * coldness)) {
        return false;
      }
    }
    conserved += conservedGain;
    induced += inducedGain;
    edgeScore = next;
    return true;
  }

  /** Tells whether {@code draw < exp(-x)}. Two bounds mostly spare the exponential. */
  private static boolean isBelowExp(double draw, double x) {
    return draw < 1 - x || (draw * (1 + x * (1 + x * (0.5 + x / 6))) < 1 && draw < Math.exp(-x));
  }
}
