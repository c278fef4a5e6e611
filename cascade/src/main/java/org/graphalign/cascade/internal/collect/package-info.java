/** Flat, reusable collections of nodes, which the inner loops need. */
@NullMarked
package org.graphalign.cascade.internal.collect;

import org.jspecify.annotations.NullMarked;
