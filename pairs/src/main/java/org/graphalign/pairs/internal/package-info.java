/** Two graphs and what comes with them: truth, known pairs, a prior, attributes and embeddings. */
@NullMarked
package org.graphalign.pairs.internal;

import org.jspecify.annotations.NullMarked;
