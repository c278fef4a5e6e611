package org.graphalign.cascade.internal.model;

/**
 * How well a matching fits the links.
 *
 * @param support for each source node, what its conserved links are worth, in typical edges
 * @param conserved the number of conserved edges
 * @param worth what all conserved links are worth, in typical edges
 */
@SuppressWarnings("ArrayRecordComponent")
public record Fit(float[] support, int conserved, double worth) {}
