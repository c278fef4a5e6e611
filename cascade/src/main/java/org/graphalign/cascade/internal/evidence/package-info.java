/** What a match is worth, and how that is learnt from the pair. Start at {@link Evidence}. */
@NullMarked
package org.graphalign.cascade.internal.evidence;

import org.jspecify.annotations.NullMarked;
