package org.graphalign.cascade.internal.solve.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphalign.cascade.internal.foothold.Closest;
import org.graphalign.cascade.internal.foothold.Frames;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Pairs;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Schedule;

/** Makes a start under each likely map between the frames, and takes it if it beats having none. */
final class Framing {
  // The maps that are tried, on small graphs and on others.
  private static final int MOST_MAPS = 6;
  private static final int FEW_MAPS = 2;

  /** A start without a map is free to fit the edges, so their nats count for this share. */
  private static final double EDGE_SHARE = 0.5;

  /** The nats against any map, where the edges show no sign that the positions mean anything. */
  private static final double DOUBT = 10;

  /** Starts' worths differ by luck, by about so many nats times the root of the nodes. */
  private static final double LUCK = 0.5;

  private record Start(Model model, Matching matching, double nats, double upright) {
    /** Frames that are turned at will are common too, so being upright proves little. */
    double proof() {
      return nats + upright / 3;
    }
  }

  private Framing() {}

  /** Returns the probability that the incumbent then has the right map, or 1 if it has none. */
  static double improve(Incumbent incumbent) {
    Job job = incumbent.job;
    int nodes = Math.min(job.instance().source.size, job.instance().target.size);
    double doubt = DOUBT * job.instance().novelty;
    Start plain = new Start(job.model(), incumbent.best, 0, 0);
    List<Start> starts = new ArrayList<>(List.of(plain));
    for (Closest.Match match :
        Frames.find(job, incumbent.best, nodes > Search.SMALL ? FEW_MAPS : MOST_MAPS)) {
      Job framed =
          job.derive("frame " + starts.size()).with(job.model().framedBy(match.pairs()).untried());
      Matching attempt = Attempt.run(framed, job.instance().knownPairs(), Schedule.FIRST);
      double ofEdges =
          EDGE_SHARE * framed.edgeValue() * (job.fit(attempt).worth() - incumbent.fit.worth());
      starts.add(
          new Start(framed.model(), attempt, ofEdges + match.score() - doubt, match.upright()));
    }
    Start best =
        Collections.max(
            starts, Comparator.comparingDouble(start -> start.nats() + start.upright()));
    if (best.equals(plain)) {
      return 1;
    }
    incumbent.job = job.with(best.model());
    incumbent.replace(best.matching());
    incumbent.learn();
    Pairs chosen = Pairs.of(best.matching(), node -> true);
    double odds =
        starts.stream()
            .filter(rival -> !chosen.sharesMostOf(Pairs.of(rival.matching(), node -> true)))
            .mapToDouble(
                rival -> Math.exp((rival.proof() - best.proof()) / (LUCK * Math.sqrt(nodes))))
            .sum();
    return 1 / (1 + odds);
  }
}
