package org.graphalign.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Mapping;
import org.graphalign.formats.internal.write.MappingWriter;
import org.graphalign.formats.internal.write.MappingWriter.Match;
import org.graphalign.pairs.internal.LoadedPair;

/**
 * What {@code align} keeps of an answer.
 *
 * @param top how many rows a source node may have
 * @param minScore the least score of a row, as it is written
 */
record MappingRows(int top, double minScore) {
  private boolean keeps(double score) {
    return minScore == Double.NEGATIVE_INFINITY || MappingWriter.rounded(score) >= minScore;
  }

  private Mapping kept(Alignment answer) {
    int[] partners = answer.mapping().toArray();
    Arrays.setAll(partners, node -> keeps(answer.score(node)) ? partners[node] : Mapping.NONE);
    return Mapping.of(partners, answer.mapping().targetCount());
  }

  /** Returns the answer without the pairs that score too little. */
  Alignment trimmed(Alignment answer) {
    Alignment.Builder trimmed = Alignment.builder(kept(answer));
    double[] scores = new double[answer.mapping().sourceCount()];
    Arrays.setAll(scores, answer::score);
    if (answer.scoresAreProbabilities()) {
      trimmed.probabilities(scores);
    } else {
      trimmed.scores(scores);
    }
    answer.candidates().ifPresent(trimmed::candidates);
    answer.diagnostics().forEach(trimmed::diagnostic);
    return trimmed.build();
  }

  /** Returns each matched node's partner, and after it the best of its other candidates. */
  List<Match> of(Alignment answer, LoadedPair pair) {
    List<String> targets = pair.target().names();
    Candidates candidates = answer.candidates().orElse(null);
    List<Match> rows = new ArrayList<>();
    for (int node = 0; node < answer.mapping().sourceCount(); node++) {
      if (answer.partner(node) == Mapping.NONE || !keeps(answer.score(node))) {
        continue;
      }
      String source = pair.source().names().get(node);
      int first = rows.size();
      rows.add(new Match(source, targets.get(answer.partner(node)), answer.score(node)));
      for (int rank = 0;
          candidates != null && rank < candidates.count(node) && rows.size() - first < top;
          rank++) {
        if (candidates.target(node, rank) != answer.partner(node)
            && keeps(candidates.score(node, rank))) {
          rows.add(
              new Match(
                  source,
                  targets.get(candidates.target(node, rank)),
                  candidates.score(node, rank)));
        }
      }
    }
    return rows;
  }
}
