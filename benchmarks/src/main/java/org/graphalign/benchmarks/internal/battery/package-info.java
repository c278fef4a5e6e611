/**
 * Draws pairs of many kinds, related and not, and asks whether an aligner is ever sure and wrong.
 */
@NullMarked
package org.graphalign.benchmarks.internal.battery;

import org.jspecify.annotations.NullMarked;
