/** Priors that are made from the nodes' names or vectors, which no aligner sees as such. */
@NullMarked
package org.graphalign.pairs.internal.similar;

import org.jspecify.annotations.NullMarked;
