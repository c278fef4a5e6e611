package org.graphalign.many.internal;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Groups;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.SetAligner;
import org.graphalign.api.SetAlignerProvider;
import org.graphalign.api.SetProblem;

/**
 * Starts as {@link Synchronise} does, aligns the pairs again from their {@link Anchors}, and goes
 * on with {@link Rounds} and a {@link Walk}.
 */
public final class Consensus extends Method {
  private static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 8, "How often each graph is aligned to the others, at most.")
          .atLeast(1);

  /**
   * Pairings that close more of their triangles than this gain nothing from a second poll or a
   * walk.
   */
  private static final double CONSISTENT = 0.6;

  private final int most;

  @Inject
  Consensus(Caller caller, Parameters parameters) {
    super(caller);
    most = parameters.get(ROUNDS);
  }

  @Override
  Placement place(SetProblem problem, List<Integer> graphs, Pairings pairings, Context context) {
    List<Integer> related = new Strangers(problem, pairings, Pairings.ring(graphs)).related();
    Map<Integer, List<Integer>> ring = Pairings.ring(related);
    pairings.make(ring);
    List<Pairings> polls = new ArrayList<>(List.of(pairings));
    boolean noisy = pairings.closure(ring) < CONSISTENT;
    if (noisy) {
      Groups anchors = Anchors.of(problem, pairings, ring);
      if (anchors.count() < problem.knownGroups().count()) {
        polls.add(new Pairings(problem.toBuilder().knownGroups(anchors).build(), caller, context));
      }
    }
    Placement placement = Votes.place(problem, polls, ring, context);
    if (related.size() > 2) {
      Rounds rounds = new Rounds(placement, related, caller, context);
      Dissent dissent = new Dissent(placement, pairings, ring);
      rounds.run(most, dissent);
      // A graph that is too noisy for any one of the others may still fit their union.
      boolean joined = false;
      for (int stranger : without(graphs, related)) {
        joined |= rounds.admits(stranger);
      }
      if (joined) {
        rounds.run(most, dissent);
      }
      if (noisy) {
        Walk.settle(placement, Pairings.ring(rounds.graphs()), context);
      }
      rounds.believe(pairings, ring);
    }
    return placement;
  }

  /** Declares the method. */
  public static final class Declaration implements SetAlignerProvider {
    @Override
    public Descriptor descriptor() {
      return declare(
              "consensus",
              "Synchronises, and then aligns each graph to the union of the others, in rounds.")
          .parameters(ROUNDS)
          .build();
    }

    @Override
    public Class<? extends SetAligner> implementation() {
      return Consensus.class;
    }
  }
}
