package org.graphalign.many.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.SetProblem;
import org.graphalign.many.internal.Pairings.Pairing;
import org.graphalign.numerics.internal.assignment.SparseScores;

/**
 * Places graphs by the votes of their pairings, after Pachauri, Kondor and Singh (2013). A pairing
 * counts by the square of the share of its triangles that close.
 */
final class Votes {
  private static final int SWEEPS = 3;

  /** The weight of a vote in which the aligner has no belief, where a sure one has 1 more. */
  private static final double DOUBTFUL = 0.1;

  /** So many graphs are tried as the first, unless a start wins nearly all the votes. */
  private static final int STARTS = 8;

  private static final double NEARLY_ALL = 0.95;

  private final Placement placement;
  private final Context context;
  private final ListMultimap<Integer, Ballot> ballots;
  private final Set<Integer> placed = new LinkedHashSet<>();

  /** A graph's pairing with another, and how far it is trusted. */
  record Ballot(int voter, Pairing pairing, double trust) {
    double vote(int node) {
      return trust * (DOUBTFUL + pairing.belief().applyAsDouble(node));
    }
  }

  private Votes(Placement placement, ListMultimap<Integer, Ballot> ballots, Context context) {
    this.placement = placement;
    this.ballots = ballots;
    this.context = context;
  }

  /**
   * Aligns each graph with its partners in each poll, and returns the placement that wins the most
   * votes.
   */
  static Placement place(
      SetProblem problem,
      List<Pairings> polls,
      Map<Integer, List<Integer>> partners,
      Context context) {
    ListMultimap<Integer, Ballot> ballots = ArrayListMultimap.create();
    for (Pairings poll : polls) {
      poll.make(partners);
      partners.forEach(
          (graph, others) -> {
            for (int other : others) {
              double trust = 1e-6 + Math.pow(poll.closure(graph, other, others), 2);
              ballots.put(graph, new Ballot(other, poll.of(graph, other), trust));
            }
          });
    }
    Votes best = new Votes(new Placement(problem), ballots, context);
    List<Integer> firsts =
        partners.keySet().stream()
            .sorted(Comparator.comparingDouble(best::support).reversed())
            .limit(STARTS)
            .toList();
    double most = -1;
    for (int start = 0; start < firsts.size() && most < NEARLY_ALL; start++) {
      context.progress("counting the votes", (double) start / firsts.size());
      Votes votes = new Votes(new Placement(problem), ballots, context);
      votes.placeAll(firsts.get(start), partners.keySet());
      double won = votes.shareWon();
      if (won > most) {
        most = won;
        best = votes;
      }
    }
    Placement placement = best.placement;
    for (Pairings poll : polls) {
      partners.forEach(
          (graph, others) -> {
            double[] support = placement.support(graph, others, poll);
            Arrays.setAll(
                placement.beliefs[graph],
                node -> placement.beliefs[graph][node] + support[node] / polls.size());
          });
    }
    return placement;
  }

  /** Places each graph that has ballots again, from where it is. */
  static void placeAgain(
      Placement placement, ListMultimap<Integer, Ballot> ballots, Context context) {
    Votes votes = new Votes(placement, ballots, context);
    votes.placed.addAll(new TreeSet<>(ballots.keySet()));
    votes.sweep();
  }

  /** Adds the graphs one by one, the most trusted next, and then places each again. */
  private void placeAll(int first, Set<Integer> graphs) {
    Set<Integer> waiting = new TreeSet<>(graphs);
    while (!waiting.isEmpty()) {
      int next =
          placed.isEmpty()
              ? first
              : Collections.max(waiting, Comparator.comparingDouble(this::support));
      place(next);
      placed.add(next);
      waiting.remove(next);
    }
    sweep();
  }

  private void sweep() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      placed.forEach(this::place);
    }
  }

  private double shareWon() {
    double won = 0;
    double all = Double.MIN_NORMAL;
    for (int graph : placed) {
      for (Ballot ballot : ballots.get(graph)) {
        for (int node : ballot.pairing.matched().toArray()) {
          all += ballot.vote(node);
          won +=
              placement.slots[graph][node]
                      == placement.slots[ballot.voter][ballot.pairing.partner(node)]
                  ? ballot.vote(node)
                  : 0;
        }
      }
    }
    return won / all;
  }

  private double support(int graph) {
    return ballots.get(graph).stream()
        .filter(ballot -> placed.isEmpty() || placed.contains(ballot.voter))
        .mapToDouble(Ballot::trust)
        .sum();
  }

  private void place(int graph) {
    int nodes = placement.slots[graph].length;
    List<Ballot> cast =
        ballots.get(graph).stream().filter(ballot -> placed.contains(ballot.voter)).toList();
    Candidates.Builder votes = Candidates.builder(nodes, placement.slotCount());
    for (int node = 0; node < nodes; node++) {
      Map<Integer, Double> sums = new HashMap<>();
      for (Ballot ballot : cast) {
        int partner = ballot.pairing.partner(node);
        int slot = partner == Mapping.NONE ? partner : placement.slots[ballot.voter][partner];
        if (slot != Mapping.NONE && placement.mayTake(graph, node, slot)) {

          // A pair that is given again keeps its higher score, which is the sum so far.
          votes.add(node, slot, sums.merge(slot, ballot.vote(node), Double::sum));
        }
      }
    }
    Alignment chosen = SparseScores.of(votes.build()).exact(context);
    for (int node = 0; node < nodes; node++) {
      if (!placement.isKnown(graph, node)) {
        placement.move(graph, node, chosen.partner(node));
      }
    }
  }
}
