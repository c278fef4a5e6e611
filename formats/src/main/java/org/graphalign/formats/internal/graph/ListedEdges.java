package org.graphalign.formats.internal.graph;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;

/**
 * A file's edges in the order in which it lists them. Weights, types and directions take no room
 * until an edge has one.
 */
final class ListedEdges {
  /** What an edge takes at the least, here and in the graph. */
  static final int LEAST_BYTES = 16;

  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final IntArrayList types = new IntArrayList();
  private final BitSet directed = new BitSet();
  private final List<String> typeNames = new ArrayList<>(List.of(""));
  private final Map<String, Integer> typeCodes = new HashMap<>(Map.of("", 0));
  private int size;
  private int nextType;
  private boolean nextIsDirected;

  /** Returns the ends, two to an edge. They may be appended later than {@link #add}. */
  IntArrayList ends() {
    return ends;
  }

  /** Sets the type of the edges that follow, which is none if it is empty. */
  void setType(String name) {
    nextType = typeCodes.computeIfAbsent(name, key -> typeNames.size());
    if (nextType == typeNames.size()) {
      typeNames.add(name);
    }
  }

  /** Says whether the edges that follow are directed. */
  void setDirected(boolean value) {
    nextIsDirected = value;
  }

  /** Overrules the direction of every edge so far. */
  void directAll(boolean value) {
    directed.set(0, size, value);
  }

  void add(double weight) {
    if (weight != 1 || !weights.isEmpty()) {
      while (weights.size() < size) {
        weights.add(1);
      }
      weights.add(weight);
    }
    if (nextType != 0) {
      types.size(size);
      types.add(nextType);
    }
    if (nextIsDirected) {
      directed.set(size);
    }
    size++;
  }

  int size() {
    return size;
  }

  int from(int edge) {
    return ends.getInt(2 * edge);
  }

  int to(int edge) {
    return ends.getInt(2 * edge + 1);
  }

  double weight(int edge) {
    return weights.isEmpty() ? 1 : weights.getDouble(edge);
  }

  int type(int edge) {
    return edge < types.size() ? types.getInt(edge) : 0;
  }

  int typeCount() {
    return typeNames.size();
  }

  boolean isDirected(int edge) {
    return directed.get(edge);
  }

  boolean hasDirections() {
    return !directed.isEmpty();
  }

  boolean hasTypes() {
    return !types.isEmpty();
  }

  /** Tells whether all the edges run up, or all down, in the order of the nodes. */
  boolean isTriangular() {
    return IntStream.range(0, size).allMatch(edge -> weight(edge) == 0 || from(edge) <= to(edge))
        || IntStream.range(0, size).allMatch(edge -> weight(edge) == 0 || from(edge) >= to(edge));
  }

  /**
   * Tells whether the list is the same with every edge turned round. It compares two sums of 64-bit
   * hashes, so a plain file that lists its edges both ways needs neither sorting nor memory.
   */
  boolean isOwnReverse() {
    long balance = 0;
    for (int edge = 0; edge < size; edge++) {
      long weight = Double.doubleToLongBits(weight(edge)) + MIXER * type(edge);
      if (weight(edge) != 0) {
        balance += hash(from(edge), to(edge), weight) - hash(to(edge), from(edge), weight);
      }
    }
    return balance == 0;
  }

  private static long hash(int from, int to, long weight) {
    return HashCommon.murmurHash3(
        HashCommon.murmurHash3((long) from << Integer.SIZE | to) + MIXER * weight);
  }

  void renumber(int[] newNodes) {
    int[] nodes = ends.elements();
    for (int end = 0; end < ends.size(); end++) {
      nodes[end] = newNodes[nodes[end]];
    }
  }

  /** Returns some of the edges as directed arcs, with their weights times a factor. */
  Arcs asListed(IntPredicate keep, int factor) {
    Arcs.Builder arcs = Arcs.builder().directed(true);
    for (int edge = 0; edge < size; edge++) {
      if (keep.test(edge)) {

        arcs.add(from(edge), to(edge), typeNames.get(type(edge)), factor * weight(edge));
      }
    }
    return arcs.build();
  }
}
