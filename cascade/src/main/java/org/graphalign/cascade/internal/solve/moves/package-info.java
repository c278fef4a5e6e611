/** The steps that solvers share: soft assignment, growth and swaps. Start at {@link Attempt}. */
@NullMarked
package org.graphalign.cascade.internal.solve.moves;

import org.jspecify.annotations.NullMarked;
