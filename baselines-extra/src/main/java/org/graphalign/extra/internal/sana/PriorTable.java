package org.graphalign.extra.internal.sana;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Candidates;
import org.graphalign.numerics.internal.prior.Priors;

/** The prior over its largest weight, by the smaller graph's nodes and the larger's places. */
final class PriorTable {
  /** Most pairs have no prior, and this tells so without a search. */
  private final BitRows present;

  private final int[][] places;
  private final double[][] weights;

  PriorTable(Candidates prior, boolean sourceIsSmall) {
    Candidates rows = sourceIsSmall ? prior : transposed(prior);
    double largest = Priors.largestWeight(prior);
    present = new BitRows(rows.sourceCount(), rows.targetCount());
    places = new int[rows.sourceCount()][];
    weights = new double[rows.sourceCount()][];
    for (int node = 0; node < places.length; node++) {
      int own = node;
      places[node] =
          IntStream.range(0, rows.count(node))
              .map(rank -> rows.target(own, rank))
              .sorted()
              .toArray();
      weights[node] = new double[rows.count(node)];
      for (int rank = 0; rank < rows.count(node); rank++) {
        int place = rows.target(node, rank);
        present.set(node, place);
        weights[node][Arrays.binarySearch(places[node], place)] = rows.score(node, rank) / largest;
      }
    }
  }

  private static Candidates transposed(Candidates prior) {
    Candidates.Builder turned = Candidates.builder(prior.targetCount(), prior.sourceCount());
    for (int node = 0; node < prior.sourceCount(); node++) {
      for (int rank = 0; rank < prior.count(node); rank++) {
        turned.add(prior.target(node, rank), node, prior.score(node, rank));
      }
    }
    return turned.build();
  }

  double get(int node, int place) {
    return present.get(node, place) == 0
        ? 0
        : weights[node][Arrays.binarySearch(places[node], place)];
  }
}
