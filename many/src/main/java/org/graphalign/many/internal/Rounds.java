package org.graphalign.many.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;

/**
 * Aligns each graph in turn to the union of the others, which has lost far fewer edges than any one
 * of them, and takes the better parts of each answer.
 */
final class Rounds {
  private static final int CANDIDATES = 8;

  /** The first graph to have an edge counts for much more than the fifth. */
  private static final double FAINT = 0.3;

  /**
   * What it costs to move a node of up to two edges from a slot that the votes were sure of. Chains
   * conserve a few more edges in many wrong places, and a node with more edges seldom does.
   */
  private static final double ATTACHMENT = 10;

  /** The share of that cost which is due for any slot. */
  private static final double UNBELIEVED = 0.1;

  /** The rounds end once no graph adds more than this share to its worth. */
  private static final double SETTLED = 0.002;

  /**
   * The first pairings' belief that confirms a slot, and what an answer's belief loses without any.
   */
  private static final double CONFIRMED = 0.4;

  private static final double UNCONFIRMED = 0.2;

  private final Placement placement;
  private final Caller caller;
  private final Context context;
  private final Union union;
  private final Map<Integer, Proposal> latest = new TreeMap<>();
  private final Map<Integer, Proposal> earlier = new TreeMap<>();

  private record Proposal(int graph, Alignment answer, IntUnaryOperator slotOf) {
    double belief(int node, int slot) {
      if (slot == Mapping.NONE) {
        return 0;
      } else if (slotOf.applyAsInt(answer.partner(node)) == slot) {
        return Pairings.Pairing.of(answer).belief().applyAsDouble(node);
      }
      return answer.candidates().filter(any -> answer.scoresAreProbabilities()).stream()
          .flatMapToDouble(
              ranked ->
                  IntStream.range(0, ranked.count(node))
                      .filter(rank -> slotOf.applyAsInt(ranked.target(node, rank)) == slot)
                      .mapToDouble(rank -> Math.max(0, Math.min(1, ranked.score(node, rank)))))
          .sum();
    }
  }

  Rounds(Placement placement, List<Integer> graphs, Caller caller, Context context) {
    this.placement = placement;
    this.caller = caller;
    this.context = context.toBuilder().candidateCount(CANDIDATES).build();
    union = new Union(placement, FAINT);
    graphs.forEach(union::add);
  }

  List<Integer> graphs() {
    return union.members();
  }

  /** Runs up to so many rounds. */
  void run(int most, Dissent dissent) {
    for (int round = 1; round <= most; round++) {
      // The union's counts are fitted to the graphs, and so tell twins apart that nothing does.
      boolean counts = round % 2 == 1;
      String stage = "consensus, round " + round;
      double gain =
          step(
              stage,
              union.members(),
              (graph, random) ->
                  new AgainstUnion(graph, union, placement, counts, Map.of(), random),
              this::take);
      if (caller.takesKnownPairs()
          && round > 1
          && round < most
          && (gain <= SETTLED || round == 2)) {
        List<Integer> doubted =
            union.members().stream().filter(graph -> !dissent.seeds(graph).isEmpty()).toList();
        gain =
            Math.max(
                gain,
                step(
                    stage + ", other starts",
                    doubted,
                    (graph, random) ->
                        new AgainstUnion(
                            graph, union, placement, true, dissent.seeds(graph), random),
                    proposal -> fuse(proposal, 0)));
      }
      if (gain <= SETTLED && round > 1) {
        break;
      }
    }
  }

  /**
   * Believes in each slot as the last two answers do. The union is fitted to the graphs, so a wrong
   * group can confirm itself: a slot is sure only if the first pairings speak for it too.
   */
  void believe(Pairings pairings, Map<Integer, List<Integer>> partners) {
    latest.forEach(
        (graph, last) -> {
          double[] voted =
              placement.support(graph, partners.getOrDefault(graph, List.of()), pairings);
          Arrays.setAll(
              placement.beliefs[graph],
              node -> {
                int slot = placement.slots[graph][node];
                double mean =
                    (last.belief(node, slot) + earlier.getOrDefault(graph, last).belief(node, slot))
                        / 2;
                double lack = Math.max(0, 1 - voted[node] / CONFIRMED);
                return Math.max(voted[node], mean * (1 - UNCONFIRMED * lack));
              });
        });
  }

  /**
   * Lets a graph from outside join if its alignment to the union is convincing, and tells whether
   * it did.
   */
  boolean admits(int graph) {
    union.add(graph);
    Set<Integer> refused = new HashSet<>();
    step(
        "consensus, one more graph",
        List.of(graph),
        (same, random) -> new AgainstUnion(graph, union, placement, true, Map.of(), random),
        proposal -> {
          if (Strangers.isConvincing(
              placement.problem.graphs().get(graph), Pairings.Pairing.of(proposal.answer))) {
            return take(proposal);
          }
          refused.add(graph);
          return 0;
        });
    refused.forEach(union::remove);
    return refused.isEmpty();
  }

  /** Aligns each of some graphs to the union of the others, and returns the largest gain. */
  private double step(
      String stage,
      List<Integer> graphs,
      BiFunction<Integer, SplittableRandom, AgainstUnion> pose,
      ToDoubleFunction<Proposal> take) {
    double gain = 0;
    int finished = 0;
    // Graphs of one batch do not see each other's moves. Its size must not depend on the threads.
    for (List<Integer> batch : Lists.partition(graphs, 2 * Math.max(1, graphs.size() / 8))) {
      int before = finished;
      Context own = context.derive(stage + " " + before);
      List<AgainstUnion> posed = new ArrayList<>();
      for (int graph : batch) {
        union.remove(graph);
        posed.add(pose.apply(graph, own.random()));
        union.add(graph);
      }
      List<Alignment> answers =
          caller.align(
              posed.stream().map(each -> each.problem).toList(),
              own,
              done -> context.progress(stage, (double) (before + done) / graphs.size()));
      for (int at = 0; at < batch.size(); at++) {
        gain =
            Math.max(
                gain,
                take.applyAsDouble(
                    new Proposal(batch.get(at), answers.get(at), posed.get(at).slots())));
      }
      finished += batch.size();
    }
    return gain;
  }

  /** Takes an answer that had no start, so that its beliefs count. */
  private double take(Proposal proposal) {
    Optional.ofNullable(latest.put(proposal.graph, proposal))
        .ifPresent(old -> earlier.put(proposal.graph, old));
    return fuse(proposal, 1);
  }

  /**
   * Takes the parts of a proposal that gain, and returns the share that they add to the graph's
   * worth.
   */
  private double fuse(Proposal proposal, double trust) {
    int graph = proposal.graph;
    int[] present = placement.slots[graph];
    int[] proposed = new int[present.length];
    double[] leanings = new double[present.length];
    BitSet taken = new BitSet();
    for (int node = 0; node < present.length; node++) {
      int slot = proposal.slotOf.applyAsInt(proposal.answer.partner(node));
      if (placement.isKnown(graph, node)) {
        proposed[node] = present[node];
      } else if (slot == Mapping.NONE || taken.get(slot) || !placement.mayTake(graph, node, slot)) {
        proposed[node] = Mapping.NONE;
      } else {
        proposed[node] = slot;
        taken.set(slot);
      }
      leanings[node] = leaning(proposal, trust, node, proposed[node]);
    }
    union.remove(graph);
    double before = union.worth(graph);
    Set<Integer> moves = Fusion.moves(union, union.layer(graph), present, proposed, leanings);
    for (int node = 0; node < present.length; node++) {
      // Edges never speak for leaving a node out, so there the aligner has the last word.
      if (moves.contains(node)
          || (proposed[node] == Mapping.NONE && placement.problem.isPartial())) {
        placement.move(graph, node, proposed[node]);
        placement.beliefs[graph][node] = 0;
      }
    }
    double after = union.worth(graph);
    union.add(graph);
    return (after - before) / Math.max(1, before);
  }

  /** Returns what a move gains apart from the edges. The aligner's beliefs bring in the hints. */
  private double leaning(Proposal proposal, double trust, int node, int slot) {
    int graph = proposal.graph;
    double belief = trust * proposal.belief(node, slot);
    Graph own = placement.problem.graphs().get(graph);
    double frailty = frailty(own.degree(node));
    // Only a sparse graph has many chains.
    double attachment =
        ATTACHMENT
            * frailty(2.0 * own.edgeCount() / own.nodeCount())
            * (UNBELIEVED + placement.beliefs[graph][node]);
    return frailty
        * (belief
            - trust * proposal.belief(node, placement.slots[graph][node])
            - attachment * (1 - belief));
  }

  private static double frailty(double degree) {
    return Math.pow(2 / Math.max(2, degree), 2);
  }
}
