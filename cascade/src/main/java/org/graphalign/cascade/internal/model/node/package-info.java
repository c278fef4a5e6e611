/**
 * The terms that speak of one pair of nodes: a prior, attributes, sets, loops, degrees and the
 * types of their links.
 */
@NullMarked
package org.graphalign.cascade.internal.model.node;

import org.jspecify.annotations.NullMarked;
