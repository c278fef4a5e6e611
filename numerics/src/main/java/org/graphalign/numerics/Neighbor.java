package org.graphalign.numerics;

/**
 * A point that {@link Toolbox#nearest} found.
 *
 * @param row its row among the points
 * @param distance its Euclidean distance from the query
 */
public record Neighbor(int row, double distance) {}
