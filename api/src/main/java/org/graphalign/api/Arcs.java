package org.graphalign.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Edges as they were given: each with its ends, its type and a signed weight. Several may join one
 * pair of nodes, and one may join a node to itself. Instances are immutable.
 *
 * <p>Arcs are numbered in the order of their tails, heads, types and weights, and types in the
 * order of their names, so neither tells in which order they were given. An undirected arc runs
 * from its smaller end. Among directed arcs, an undirected edge is an arc each way.
 */
public final class Arcs {
  private final boolean directed;
  private final int[] tails;
  private final int[] heads;
  private final int @Nullable [] types;
  private final double @Nullable [] weights;
  private final List<String> typeNames;

  private Arcs(
      boolean directed,
      int[] tails,
      int[] heads,
      int @Nullable [] types,
      double @Nullable [] weights,
      List<String> typeNames) {
    this.directed = directed;
    this.tails = tails;
    this.heads = heads;
    this.types = types;
    this.weights = weights;
    this.typeNames = typeNames;
  }

  /** Starts a set of arcs, which is undirected unless the builder is told otherwise. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of arcs. */
  public int count() {
    return tails.length;
  }

  /** Returns the node that the arc leaves. */
  public int from(int arc) {
    return tails[arc];
  }

  /** Returns the node that the arc reaches. */
  public int to(int arc) {
    return heads[arc];
  }

  /** Returns the arc's index into {@link #typeNames()}, or 0 if there are no types. */
  public int type(int arc) {
    Objects.checkIndex(arc, count());
    return types == null ? 0 : types[arc];
  }

  /** Returns the name of the arc's type, which is empty if it has none. */
  public String typeName(int arc) {
    return typeNames.isEmpty() ? "" : typeNames.get(type(arc));
  }

  /** Returns the arc's weight, which is finite and not 0. */
  public double weight(int arc) {
    Objects.checkIndex(arc, count());
    return weights == null ? 1 : weights[arc];
  }

  /** Returns the names of the types in use, sorted, or none if no arc has a type. */
  public List<String> typeNames() {
    return typeNames;
  }

  /** Tells whether it matters which end of an arc is which. */
  public boolean isDirected() {
    return directed;
  }

  /** Tells whether any weight differs from 1. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** Tells whether any weight is negative. */
  public boolean isSigned() {
    return weights != null && Arrays.stream(weights).anyMatch(weight -> weight < 0);
  }

  /** Tells whether any arc joins a node to itself. */
  public boolean hasLoops() {
    return IntStream.range(0, count()).anyMatch(arc -> tails[arc] == heads[arc]);
  }

  /** Tells whether any two arcs have the same tail, head and type. */
  public boolean hasParallelArcs() {
    return IntStream.range(1, count())
        .anyMatch(
            arc ->
                tails[arc] == tails[arc - 1]
                    && heads[arc] == heads[arc - 1]
                    && type(arc) == type(arc - 1));
  }

  /** Returns the first arc from one node to another, or -1. Any others follow it. */
  public int find(int from, int to) {
    long wanted = directed ? ends(from, to) : ends(Math.min(from, to), Math.max(from, to));
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ends(tails[middle], heads[middle]) < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < count() && ends(tails[low], heads[low]) == wanted ? low : -1;
  }

  private static long ends(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  /** Returns the arcs whose numbers pass the test, which sees each once, in order. */
  public Arcs retain(IntPredicate keep) {
    Builder builder = builder().directed(directed);
    for (int arc = 0; arc < count(); arc++) {
      if (keep.test(arc)) {
        builder.add(tails[arc], heads[arc], typeName(arc), weight(arc));
      }
    }
    return builder.build();
  }

  /**
   * Returns the arcs in which node {@code u} has become {@code newNodes[u]}. A node that gets -1 is
   * dropped with its arcs.
   */
  public Arcs renumber(int[] newNodes) {
    Builder builder = builder().directed(directed);
    for (int arc = 0; arc < count(); arc++) {
      int from = newNodes[tails[arc]];
      int to = newNodes[heads[arc]];
      if (from >= 0 && to >= 0) {
        builder.add(from, to, typeName(arc), weight(arc));
      }
    }
    return builder.build();
  }

  /** Returns these arcs with every weight 1, and so without signs. */
  public Arcs unweighted() {
    return new Arcs(directed, tails, heads, types, null, typeNames);
  }

  /** Tells whether a simple graph with positive weights can say all that these arcs say. */
  boolean arePlain() {
    return !directed && typeNames.isEmpty() && !isSigned() && !hasLoops() && !hasParallelArcs();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arcs that
        && directed == that.directed
        && Arrays.equals(tails, that.tails)
        && Arrays.equals(heads, that.heads)
        && Arrays.equals(types, that.types)
        && Arrays.equals(weights, that.weights)
        && typeNames.equals(that.typeNames);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(tails) + Arrays.hashCode(heads);
  }

  @Override
  public String toString() {
    return "Arcs("
        + count()
        + (directed ? " directed, " : " undirected, ")
        + typeNames.size()
        + " types)";
  }

  /** Collects arcs in any order. Repeated arcs are kept, and arcs of weight 0 are dropped. */
  public static final class Builder {
    private final Map<String, Integer> typeCodes = new HashMap<>();
    private int[] tails = new int[16];
    private int[] heads = new int[16];
    private int[] types = new int[16];
    private double[] weights = new double[16];
    private int size;
    private int nodeCount;
    private boolean directed;

    private Builder() {}

    /** Says whether the arcs, those added so far included, are directed. */
    public Builder directed(boolean value) {
      directed = value;
      return this;
    }

    /** Adds an arc of weight 1 that has no type. */
    public Builder add(int from, int to) {
      return add(from, to, "", 1);
    }

    /** Adds an arc with a finite weight. An empty type is no type. */
    public Builder add(int from, int to, String type, double weight) {
      Objects.checkIndex(from, Integer.MAX_VALUE - 1);
      Objects.checkIndex(to, Integer.MAX_VALUE - 1);
      if (!Double.isFinite(weight)) {
        throw new IllegalArgumentException("arc " + from + "-" + to + " has weight " + weight);
      }
      if (weight == 0) {
        return this;
      }
      if (size == tails.length) {
        tails = Arrays.copyOf(tails, size + size / 2);
        heads = Arrays.copyOf(heads, tails.length);
        types = Arrays.copyOf(types, tails.length);
        weights = Arrays.copyOf(weights, tails.length);
      }
      nodeCount = Math.max(nodeCount, Math.max(from, to) + 1);
      tails[size] = from;
      heads[size] = to;
      types[size] = typeCodes.computeIfAbsent(type, name -> typeCodes.size());
      weights[size++] = weight;
      return this;
    }

    /** Builds the arcs, in linear time unless many are parallel. */
    public Arcs build() {
      List<String> names = typeCodes.keySet().stream().sorted().toList();
      int[] ranks = new int[names.size()];
      for (int rank = 0; rank < ranks.length; rank++) {
        ranks[Objects.requireNonNull(typeCodes.get(names.get(rank)))] = rank;
      }
      int[] from = new int[size];
      int[] to = new int[size];
      int[] type = new int[size];
      for (int arc = 0; arc < size; arc++) {
        boolean turned = !directed && tails[arc] > heads[arc];
        from[arc] = turned ? heads[arc] : tails[arc];
        to[arc] = turned ? tails[arc] : heads[arc];
        type[arc] = ranks[types[arc]];
      }
      int[] order = CountingSort.sort(type, IntStream.range(0, size).toArray(), ranks.length);
      order = CountingSort.sort(from, CountingSort.sort(to, order, nodeCount), nodeCount);
      from = select(from, order);
      to = select(to, order);
      type = select(type, order);
      boolean typed = names.stream().anyMatch(name -> !name.isEmpty());
      return new Arcs(
          directed,
          from,
          to,
          typed ? type : null,
          sortedWeights(order, from, to, type),
          typed ? names : List.of());
    }

    private static int[] select(int[] values, int[] order) {
      return Arrays.stream(order).map(arc -> values[arc]).toArray();
    }

    private double @Nullable [] sortedWeights(int[] order, int[] from, int[] to, int[] type) {
      if (Arrays.stream(weights, 0, size).allMatch(weight -> weight == 1)) {
        return null;
      }
      double[] sorted = Arrays.stream(order).mapToDouble(arc -> weights[arc]).toArray();
      int first = 0;
      for (int arc = 1; arc <= size; arc++) {
        if (arc == size
            || from[arc] != from[first]
            || to[arc] != to[first]
            || type[arc] != type[first]) {
          Arrays.sort(sorted, first, arc);
          first = arc;
        }
      }
      return sorted;
    }
  }
}
