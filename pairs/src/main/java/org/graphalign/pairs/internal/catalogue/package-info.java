/**
 * The named datasets: where they come from, and where they are kept. No other code uses the
 * network.
 */
@NullMarked
package org.graphalign.pairs.internal.catalogue;

import org.jspecify.annotations.NullMarked;
