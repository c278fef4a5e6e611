/**
 * What a match is worth, and how that is learnt from the pair. Start at {@link Model}. No other
 * package knows which terms there are.
 */
@NullMarked
package org.graphalign.cascade.internal.model;

import org.jspecify.annotations.NullMarked;
