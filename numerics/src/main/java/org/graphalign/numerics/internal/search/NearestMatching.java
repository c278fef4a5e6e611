package org.graphalign.numerics.internal.search;

import java.util.Arrays;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Search;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * The last step of an embedding method: each source node gets the target node whose vector is
 * nearest, with the score {@code exp(-distance)}. Several may get the same one. A node whose vector
 * is zero takes no part, since it would be nearer to most vectors than their true partners are.
 */
public final class NearestMatching {
  /** The parameter by which an aligner lets users choose the search. */
  public static final Parameter<Search> SEARCH =
      Parameter.choice(
          "search",
          Search.AUTO,
          "How to find nearest neighbours. All ways are exact and give the same mapping.");

  private NearestMatching() {}

  /** Matches the rows, and ranks as many candidates for each as are wanted. */
  public static Alignment match(
      Matrix source, Matrix target, int candidateCount, Search method, LinearAlgebra algebra) {
    int[] sources = source.nonzeroRows();
    int[] targets = target.nonzeroRows();
    Neighbors[] nearest =
        NearestNeighbors.find(
            source.selectRows(sources),
            target.selectRows(targets),
            Math.max(1, candidateCount),
            algebra,
            method);

    int[] partners = new int[source.rows()];
    Arrays.fill(partners, Mapping.NONE);
    double[] scores = new double[source.rows()];
    Candidates.Builder candidates = Candidates.builder(source.rows(), target.rows());
    for (int k = 0; k < sources.length && targets.length > 0; k++) {
      partners[sources[k]] = targets[nearest[k].index(0)];
      scores[sources[k]] = Math.exp(-nearest[k].distance(0));
      for (int rank = 0; rank < Math.min(candidateCount, nearest[k].count()); rank++) {
        candidates.add(
            sources[k], targets[nearest[k].index(rank)], Math.exp(-nearest[k].distance(rank)));
      }
    }
    Alignment.Builder alignment =
        Alignment.builder(Mapping.of(partners, target.rows())).scores(scores);
    return (candidateCount > 0 ? alignment.candidates(candidates.build()) : alignment).build();
  }
}
