/** Pairs to start from. Start at {@link Foothold}. */
@NullMarked
package org.graphalign.cascade.internal.foothold;

import org.jspecify.annotations.NullMarked;
