/** SANA: the simulated annealing network aligner. */
@NullMarked
package org.graphalign.extra.internal.sana;

import org.jspecify.annotations.NullMarked;
