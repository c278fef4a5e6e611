/** PARROT: position-aware regularised optimal transport. */
@NullMarked
package org.graphalign.extra.internal.parrot;

import org.jspecify.annotations.NullMarked;
