/** Repeated sparse products on a strip of a dense matrix, which stays in the cache meanwhile. */
@NullMarked
package org.graphalign.numerics.internal.strip;

import org.jspecify.annotations.NullMarked;
