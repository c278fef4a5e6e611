package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Hashes;
import org.graphalign.cascade.internal.graph.Side;

/**
 * A few hundred bits for each node's vector, however long that is. The share of bits in which two
 * sketches differ is the angle between the vectors (Charikar, 2002). The random directions come
 * from hashing and Hadamard's transform, so a node costs little more than its entries.
 */
final class Sketches {
  static final int BITS = 512;
  private static final int WORDS = BITS / Long.SIZE;
  private static final int ROTATIONS = 2;

  private final long[] words;
  private final BitSet empty = new BitSet();

  /** Gives a node's entries. */
  @FunctionalInterface
  interface Vectors {
    void list(int node, Entries entries);
  }

  /** Takes the value along one of any number of axes. */
  @FunctionalInterface
  interface Entries {
    void add(int axis, double value);
  }

  Sketches(Side side, Vectors vectors) {
    words = new long[Math.multiplyExact(side.size, WORDS)];
    float[] signs = new float[ROTATIONS * BITS];
    for (int at = 0; at < signs.length; at++) {
      signs[at] = Hashes.of(0, at) < 0 ? -1 : 1;
    }
    float[] sums = new float[BITS];
    for (int node = 0; node < side.size; node++) {
      Arrays.fill(sums, 0);
      vectors.list(
          side.original[node],
          (axis, value) -> sums[axis % BITS] += (float) (Hashes.of(1, axis) < 0 ? -value : value));
      empty.set(node, IntStream.range(0, BITS).allMatch(at -> sums[at] == 0));
      for (int rotation = 0; rotation < ROTATIONS; rotation++) {
        rotate(sums, signs, rotation * BITS);
      }
      for (int bit = 0; bit < BITS; bit++) {
        words[node * WORDS + bit / Long.SIZE] |= sums[bit] > 0 ? 1L << (bit % Long.SIZE) : 0;
      }
    }
  }

  private static void rotate(float[] values, float[] signs, int firstSign) {
    for (int at = 0; at < BITS; at++) {
      values[at] *= signs[firstSign + at];
    }
    for (int half = 1; half < BITS; half *= 2) {
      for (int block = 0; block < BITS; block += 2 * half) {
        for (int at = block; at < block + half; at++) {
          float difference = values[at] - values[at + half];
          values[at] += values[at + half];
          values[at + half] = difference;
        }
      }
    }
  }

  int count() {
    return words.length / WORDS;
  }

  boolean isEmpty(int node) {
    return empty.get(node);
  }

  int distance(int node, Sketches others, int other) {
    int distance = 0;
    for (int word = 0; word < WORDS; word++) {
      distance += Long.bitCount(words[node * WORDS + word] ^ others.words[other * WORDS + word]);
    }
    return distance;
  }

  int key(int node) {
    return Arrays.hashCode(Arrays.copyOfRange(words, node * WORDS, (node + 1) * WORDS));
  }
}
