package org.graphalign.api.internal;

import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;

/** A service through which the framework reaches the numerical module's search for near vectors. */
public interface VectorSearch {
  /**
   * Returns, for each source vector, the target vectors of the largest positive cosines, with these
   * as scores.
   */
  Candidates nearest(Embedding source, Embedding target, int count, Context context);
}
