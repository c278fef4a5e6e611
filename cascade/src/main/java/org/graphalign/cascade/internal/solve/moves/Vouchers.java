package org.graphalign.cascade.internal.solve.moves;

import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.collect.Tally;

/** How strongly the neighbours of a source node, by their beliefs, vouch for each target node. */
interface Vouchers {
  /** Hears a free node's beliefs above a probability, and returns the steps taken. */
  long update(int node, Shortlists beliefs, int row, float least, Tally tally);

  /** Adds what the node's neighbours say to the tally, and returns the steps taken. */
  long gather(int node, Tally tally);
}
