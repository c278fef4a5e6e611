/** Belief propagation, for graphs that agree only in part. Start at {@link Propagation}. */
@NullMarked
package org.graphalign.cascade.internal.solve.belief;

import org.jspecify.annotations.NullMarked;
