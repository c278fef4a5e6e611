/** Finds an isomorphism where one graph is an exact copy of the other. */
@NullMarked
package org.graphalign.cascade.internal.solve.exact;

import org.jspecify.annotations.NullMarked;
