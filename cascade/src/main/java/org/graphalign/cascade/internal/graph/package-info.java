/** The two graphs as every stage sees them, and matchings between them. */
@NullMarked
package org.graphalign.cascade.internal.graph;

import org.jspecify.annotations.NullMarked;
