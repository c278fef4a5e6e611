/** Loops over vectors, and sparse products. Nothing here loads a native library. */
@NullMarked
package org.graphalign.numerics.internal;

import org.jspecify.annotations.NullMarked;
