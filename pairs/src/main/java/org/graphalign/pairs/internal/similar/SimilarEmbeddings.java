package org.graphalign.pairs.internal.similar;

import java.util.ServiceLoader;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.VectorSearch;

/** Finds each source node's nearest target vectors, where both embeddings lie in one space. */
public final class SimilarEmbeddings {
  private SimilarEmbeddings() {}

  /** Returns a few candidates for each node, whose scores are cosines above 0. */
  public static Candidates of(Embedding source, Embedding target, Context context) {
    return ServiceLoader.load(VectorSearch.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "similar-embeddings needs the module graphalign-numerics. Add it to the class path."))
        .nearest(source, target, SimilarNames.CANDIDATES, context);
  }
}
