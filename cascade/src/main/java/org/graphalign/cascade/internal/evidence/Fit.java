package org.graphalign.cascade.internal.evidence;

/**
 * How well a matching fits the edges.
 *
 * @param support for each source node, what its conserved edges are worth, in typical edges
 * @param conserved the number of conserved edges
 */
@SuppressWarnings("ArrayRecordComponent")
public record Fit(float[] support, int conserved) {}
