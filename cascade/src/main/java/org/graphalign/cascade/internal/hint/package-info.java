/** What attributes, sets, loops, weights and a prior say about a pair of nodes. */
@NullMarked
package org.graphalign.cascade.internal.hint;

import org.jspecify.annotations.NullMarked;
