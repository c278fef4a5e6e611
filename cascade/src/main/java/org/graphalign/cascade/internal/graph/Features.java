package org.graphalign.cascade.internal.graph;

import java.util.BitSet;

/**
 * Six numbers a node that describe its surroundings, comparable between graphs of unlike density.
 */
public final class Features {
  private static final int COUNT = 6;

  /** The six and the degree, padded so that a node's row is half a cache line. */
  private static final int STRIDE = 8;

  private static final double DEGREE_WEIGHT = Math.sqrt(10);

  private final Side side;
  private final float[] values;
  private final BitSet inTriangles = new BitSet();

  Features(Side side) {
    this.side = side;
    values = new float[side.size * STRIDE];
    long[] triangles = triangles(side);
    double meanDegree = (double) side.neighbors.length / Math.max(1, side.size);
    for (int node = 0; node < side.size; node++) {
      double degree = side.degree(node);
      inTriangles.set(node, triangles[node] > 0);
      double clustering = degree < 2 ? 0 : 2.0 * triangles[node] / (degree * (degree - 1));
      values[node * STRIDE] =
          (float) (DEGREE_WEIGHT * Math.log((degree + 0.5) / (meanDegree + 0.5)));
      values[node * STRIDE + 1] = (float) Math.sqrt(clustering);
      values[node * STRIDE + COUNT] = (float) degree;
    }
    averageOverNeighbors(0);
    averageOverNeighbors(2);
    for (int feature = 1; feature < COUNT; feature++) {
      standardize(feature);
    }
  }

  /** Returns how unlike two nodes are. It grows with their degrees, as hubs' features vary less. */
  public float distance(int node, Features others, int other) {
    float[] theirs = others.values;
    int at = node * STRIDE;
    int otherAt = other * STRIDE;
    float sum = 0;
    for (int feature = 0; feature < COUNT; feature++) {
      float difference = values[at + feature] - theirs[otherAt + feature];
      sum += difference * difference;
    }
    return sum * (values[at + COUNT] + theirs[otherAt + COUNT] + 2) * 0.5f;
  }

  /** Returns a bound below the distance, which grows as the other's degree gets less alike. */
  public float leastDistance(int node, Features others, int other) {
    float difference = relativeDegree(node) - others.relativeDegree(other);
    return difference * difference * (values[node * STRIDE + COUNT] + 2) * 0.5f;
  }

  public boolean isInTriangle(int node) {
    return inTriangles.get(node);
  }

  /** Returns the node's degree on the scale that both graphs share. */
  public float relativeDegree(int node) {
    return values[node * STRIDE];
  }

  /** Finds each triangle once, from its lightest corner. */
  private static long[] triangles(Side side) {
    int[] offsets = side.offsets;
    int[] neighbors = side.neighbors;
    long[] triangles = new long[side.size];
    int[] markedBy = new int[side.size];
    for (int u = 1; u < side.size; u++) {
      for (int slot = offsets[u]; slot < offsets[u + 1] && neighbors[slot] < u; slot++) {
        int v = neighbors[slot];
        markedBy[v] = u;
        for (int far = offsets[v]; neighbors[far] < v; far++) {
          if (markedBy[neighbors[far]] == u) {
            triangles[u]++;
            triangles[v]++;
            triangles[neighbors[far]]++;
          }
        }
      }
    }
    return triangles;
  }

  /** Makes the next two features the neighbours' means of the two from {@code first} on. */
  private void averageOverNeighbors(int first) {
    for (int node = 0; node < side.size; node++) {
      double one = 0;
      double two = 0;
      for (int slot = side.offsets[node]; slot < side.offsets[node + 1]; slot++) {
        one += values[side.neighbors[slot] * STRIDE + first];
        two += values[side.neighbors[slot] * STRIDE + first + 1];
      }
      int degree = Math.max(1, side.degree(node));
      values[node * STRIDE + first + 2] = (float) (one / degree);
      values[node * STRIDE + first + 3] = (float) (two / degree);
    }
  }

  private void standardize(int feature) {
    double sum = 0;
    double squares = 0;
    for (int node = 0; node < side.size; node++) {
      double value = values[node * STRIDE + feature];
      sum += side.degree(node) * value;
      squares += side.degree(node) * value * value;
    }
    double mean = sum / Math.max(1, side.neighbors.length);
    double variance = squares / Math.max(1, side.neighbors.length) - mean * mean;
    double scale = variance < 1e-9 ? 0 : 1 / Math.sqrt(variance);
    for (int at = feature; at < values.length; at += STRIDE) {
      values[at] = (float) ((values[at] - mean) * scale);
    }
  }
}
