package org.graphalign.cascade.internal.solve.belief;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.cascade.internal.collect.FastLog;
import org.graphalign.cascade.internal.collect.Ranking;
import org.graphalign.cascade.internal.collect.Scratch;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Pairs;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.model.Overlap;
import org.graphalign.cascade.internal.model.Partial;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.numerics.Parallel;

/**
 * Belief propagation over a few candidates a node. It starts from some anchors, and each round
 * learns the model again, lets neighbours vote, and lets the candidates compete. Unlike the search
 * it weighs every partner by its probability, and may leave any node without one.
 */
final class Propagation {
  /** The answer is the mean of the rounds after these. */
  private static final int UNCOUNTED_ROUNDS = 6;

  /** The share of votes left out of each round, so that wrong pairs cannot hold each other up. */
  private static final double SILENCED = 0.15;

  /** A node with no more links than this cannot spare one. */
  private static final double UNSILENCED_LINKS = 2;

  /**
   * After these rounds, the beliefs show how many nodes have a partner. Without enough known pairs
   * they also teach the hints.
   */
  private static final int ROUNDS_ON_THE_ANCHORS = 2;

  /** The share of a neighbour's own vote that is taken out of the message to it. */
  private static final float CAVITY = 0.5f;

  /** The share of an old belief that stays. */
  private static final float DAMPING = 0.5f;

  private static final float NEGLIGIBLE = 0.01f;

  /** The model learns from the beliefs above this. */
  private static final float FIRM = 0.6f;

  /** Log odds above this grow only by their logarithm, so that no weight overflows. */
  private static final float STEEP = 200;

  // On a large graph, a node that is so sure hears the votes only once in so many rounds.
  private static final float SURE = 0.95f;
  private static final int RESTED_ROUNDS = 4;

  private static final float FAINT = -8;
  private static final int ROWS_PER_RANGE = 32;

  private final Instance instance;
  private final Context context;
  private final Breadth breadth;
  private final int width;
  private final Links source;
  private final Matching known;

  private final Competition competition;
  private final Shortlists beliefs;
  private final Shortlists means;

  /** For each slot, what the neighbour believes when it leaves out the slot's own node. */
  private final Shortlists messages;

  /** For each slot, its vote for each of its node's candidates. */
  private final float[] votes;

  private final int[] returnSlots;
  private final boolean[] sure;
  private final Scratch<Ballot> ballots;
  private final Model model;

  /** The beliefs by target node, where there are links between the graphs. */
  private Shortlists owners = new Shortlists(0, 1);

  private Propagation(Model model, Breadth breadth, Context context) {
    instance = model.instance();
    this.model = model;
    this.context = context;
    this.breadth = breadth;
    width = breadth.candidates();
    source = instance.source.links;
    known = instance.knownPairs();

    competition = new Competition(instance.source.size, instance.target.size, width);
    beliefs = new Shortlists(instance.source.size, width);
    means = new Shortlists(instance.source.size, width);
    messages = new Shortlists(source.neighbors.length, breadth.message());
    votes = new float[Math.multiplyExact(source.neighbors.length, width)];
    returnSlots = source.returnSlots();
    sure = new boolean[instance.source.size];
    ballots = new Scratch<>(() -> new Ballot(source, instance.target.size));
  }

  /** Returns each source node's likely partners. */
  static Shortlists from(Model model, Anchors anchors, Breadth breadth, Context context) {
    Propagation propagation = new Propagation(model, breadth, context);
    anchors
        .pairs()
        .nodes()
        .forEach(
            node -> propagation.plant(node, anchors.pairs().partners[node], anchors.trust()[node]));
    return propagation.run(anchors);
  }

  private void plant(int node, int other, float belief) {
    beliefs.offer(node, other, belief);
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      messages.offer(returnSlots[slot], other, belief);
    }
    if (known.isMatched(node)) {
      means.offer(node, other, 1);
    }
  }

  private Shortlists run(Anchors anchors) {
    // Known pairs are a fair sample of all true pairs. Other anchors are the easiest of them.
    boolean fair = Anchors.areEnough(known);
    Pairs examples = Pairs.of(fair ? known : anchors.pairs(), node -> true);
    Partial learning = model.inPart(examples, fair);
    int rounds = breadth.rounds();
    for (int round = 0; round < rounds; round++) {
      context.progress("belief propagation", (double) round / rounds);
      SplittableRandom random = context.derive("round " + round).random();
      Overlap terms = learn(learning, round, fair);
      silenceSome(terms.sourceSlots, random);
      vote(terms, round % RESTED_ROUNDS == 0);
      competition.settle(breadth.sweeps(), Parallel.of(context));
      float share = round < UNCOUNTED_ROUNDS ? 0 : 1f / (rounds - UNCOUNTED_ROUNDS);
      forOpenRows((ballot, node) -> tell(node, share));
    }
    return means;
  }

  /** The nodes that are sure choose only if woken, and the others do not ask for their partners. */
  private void vote(Overlap terms, boolean wake) {
    Links target = instance.target.links;
    if (instance.hasLinksBetween()) {
      owners = beliefs.turned(instance.target.size);
    }
    BitSet sureTargets = new BitSet();
    for (int node = 0; node < sure.length; node++) {
      if (sure[node]) {
        sureTargets.set(competition.rows.targets[competition.rows.start(node)]);
      }
    }
    OpenLists few =
        new OpenLists(target, terms, other -> !known.isTaken(other) && !sureTargets.get(other));
    OpenLists all =
        wake && !sureTargets.isEmpty()
            ? new OpenLists(target, terms, other -> !known.isTaken(other))
            : few;
    forOpenRows(
        (ballot, node) -> {
          if (wake || !sure[node]) {
            choose(node, ballot, terms, sure[node] ? all : few);
          }
        });
  }

  private void silenceSome(float[] slotOdds, SplittableRandom random) {
    for (int node = 0; node < source.nodeCount(); node++) {
      double share = SILENCED * Math.max(0, 1 - UNSILENCED_LINKS / source.degree(node));
      for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
        slotOdds[slot] *= random.nextDouble() < share ? 0 : 1;
      }
    }
  }

  private Overlap learn(Partial learning, int round, boolean fair) {
    Matching firm = new Matching(instance.source.size, instance.target.size);
    float[] trust = new float[instance.source.size];
    for (int node : Ranking.falling(trust.length, beliefs::best)) {
      if (beliefs.best(node) > FIRM) {
        firm.matchIfFree(node, beliefs.targets[beliefs.start(node)]);
        trust[node] = firm.isMatched(node) ? Math.min(1, beliefs.best(node)) : 0;
      }
    }
    boolean early = round < ROUNDS_ON_THE_ANCHORS;
    if (!fair && !early && (round < UNCOUNTED_ROUNDS || round % RESTED_ROUNDS == 0)) {
      learning.learnHints(Pairs.of(firm, node -> true));
    }
    // Beliefs may not have reached a node yet, unless the hints offer it candidates.
    double shared =
        IntStream.range(0, trust.length)
            .mapToDouble(node -> early || model.offers(node).length == 0 ? 1 : beliefs.sum(node))
            .sum();
    return learning.under(firm, trust, shared, Parallel.of(context));
  }

  /** Lists the node's best candidates, by their odds and the room that other nodes leave them. */
  private void choose(int node, Ballot ballot, Overlap terms, OpenLists open) {
    ballot.collect(
        node,
        messages,
        terms,
        open,
        breadth.thrifty() ? instance.longestList(source.degree(node)) : Integer.MAX_VALUE);
    ballot.collectBetween(node, instance.fromSource, owners, terms, known);
    Tally totals = ballot.totals;
    for (int offer : terms.offers(node)) {
      if (!known.isTaken(offer)) {
        totals.touch(offer);
      }
    }
    Shortlists rows = competition.rows;
    // A row does not compete with its own claims.
    Tally ownRooms = ballot.ownRooms;
    for (int at = rows.start(node); at < rows.end(node); at++) {
      ownRooms.add(rows.targets[at], 1 - competition.logRoomAt(at));
    }
    Shortlists shortlist = new Shortlists(1, breadth.shortlist());
    double unlisted = 1;
    for (int k = 0; k < totals.size(); k++) {
      int other = totals.node(k);
      float nats = totals.sum(other) + terms.of(node, other);
      nats =
          (nats < STEEP ? nats : STEEP + FastLog.of(nats - STEEP + 1)) + logRoom(other, ownRooms);
      unlisted += weightOf(shortlist.displace(0, other, nats));
    }
    rows.truncate(node, 0);
    for (int at = 0; at < shortlist.length(0); at++) {
      int other = shortlist.targets[at];
      unlisted +=
          weightOf(
              rows.displace(node, other, shortlist.values[at] + terms.closerLook(node, other)));
    }
    for (int at = rows.start(node); at < rows.end(node); at++) {
      float logRoom = logRoom(rows.targets[at], ownRooms);
      competition.enter(at, rows.values[at] - logRoom, logRoom);
    }
    competition.setNone(node, unlisted);
    ownRooms.clear();
    ballot.keep(node, rows, votes);
  }

  private float logRoom(int other, Tally ownRooms) {
    return ownRooms.sum(other) > 0 ? 1 - ownRooms.sum(other) : competition.logRoom(other);
  }

  private static double weightOf(float nats) {
    return nats > FAINT ? Math.exp(nats) : 0;
  }

  /** Renews the node's beliefs and its messages, and adds a share of the beliefs to their means. */
  private void tell(int node, float share) {
    Shortlists rows = competition.rows;
    float[] fresh = new float[width];
    float none = competition.believe(node, fresh);

    sure[node] = breadth.thrifty() && fresh[0] > SURE;
    blend(beliefs, node, node, fresh, 1);
    for (int k = 0; k < rows.length(node) && share > 0; k++) {
      if (fresh[k] > 1e-4f) {
        means.add(node, rows.targets[rows.start(node) + k], share * fresh[k]);
      }
    }
    float[] without = new float[width];
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      if (!known.isMatched(source.neighbors[slot])) {
        float total = none;
        for (int k = 0; k < rows.length(node); k++) {
          float vote = votes[slot * width + k];
          without[k] =
              vote == 0 || fresh[k] < 1e-6f
                  ? fresh[k]
                  : fresh[k] * (float) Math.exp(-CAVITY * vote);
          total += without[k];
        }
        blend(messages, returnSlots[slot], node, without, 1 / total);
      }
    }
  }

  private void blend(Shortlists into, int row, int node, float[] fresh, float factor) {
    Shortlists rows = competition.rows;
    into.scale(row, DAMPING);
    for (int k = 0; k < rows.length(node); k++) {
      float amount = (1 - DAMPING) * factor * fresh[k];
      if (amount > NEGLIGIBLE / 10) {
        into.add(row, rows.targets[rows.start(node) + k], amount);
      }
    }
    into.dropBelow(row, NEGLIGIBLE);
  }

  private void forOpenRows(ObjIntConsumer<Ballot> step) {
    ballots.forEach(
        instance.source.size,
        ROWS_PER_RANGE,
        Parallel.of(context),
        (node, ballot) -> {
          if (!known.isMatched(node)) {
            step.accept(ballot, node);
          }
          return 0;
        });
  }
}
