/**
 * The terms that speak of two links which a matching lays on each other: absence, direction, type,
 * sign, weight and repeats.
 */
@NullMarked
package org.graphalign.cascade.internal.model.link;

import org.jspecify.annotations.NullMarked;
