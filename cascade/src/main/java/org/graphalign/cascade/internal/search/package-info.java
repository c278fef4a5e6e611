/** Soft assignment, growth, swaps, repairs and restarts. Start at {@link Search}. */
@NullMarked
package org.graphalign.cascade.internal.search;

import org.jspecify.annotations.NullMarked;
