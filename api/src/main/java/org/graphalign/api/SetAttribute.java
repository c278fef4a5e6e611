package org.graphalign.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One named, immutable column in which each node has a set of labels, such as a protein's GO terms.
 * It takes one {@code int} a member, however many labels there are. An empty set is a gap.
 */
public final class SetAttribute {
  private final String name;
  private final List<String> labels;
  private final int[] offsets;
  private final int[] members;

  private SetAttribute(String name, List<String> labels, int[] offsets, int[] members) {
    this.name = Objects.requireNonNull(name);
    this.labels = labels;
    this.offsets = offsets;
    this.members = members;
  }

  /** Makes a column from each node's labels, in any order. */
  public static SetAttribute of(String name, List<? extends Collection<String>> sets) {
    // Sorted, so that a code says nothing about the order of the rows.
    List<String> labels = sets.stream().flatMap(Collection::stream).distinct().sorted().toList();
    return of(
        name,
        labels,
        sets.size(),
        row ->
            sets.get(row).stream()
                .mapToInt(label -> Collections.binarySearch(labels, label))
                .sorted()
                .distinct()
                .toArray());
  }

  private static SetAttribute of(
      String name, List<String> labels, int size, IntFunction<int[]> rows) {
    int[] offsets = new int[size + 1];
    IntStream.Builder members = IntStream.builder();
    for (int row = 0; row < size; row++) {
      int[] codes = rows.apply(row);
      Arrays.stream(codes).forEach(members);
      offsets[row + 1] = offsets[row] + codes.length;
    }
    return new SetAttribute(name, labels, offsets, members.build().toArray());
  }

  /** Returns the column's name, by which it is paired with the other graph's. */
  public String name() {
    return name;
  }

  /** Returns the number of rows. */
  public int size() {
    return offsets.length - 1;
  }

  /** Returns the labels in sorted order. In a problem, these are both graphs' labels. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the size of the row's set. */
  public int count(int row) {
    return offsets[row + 1] - offsets[row];
  }

  /** Returns the {@code k}th smallest of the row's indices into {@link #labels()}. */
  public int member(int row, int k) {
    return members[offsets[row] + Objects.checkIndex(k, count(row))];
  }

  /** Returns a copy of the row's indices into {@link #labels()}, in ascending order. */
  public int[] members(int row) {
    return Arrays.copyOfRange(members, offsets[row], offsets[row + 1]);
  }

  /** Returns a column whose row {@code i} is this column's row {@code rows[i]}. */
  public SetAttribute select(int[] rows) {
    return of(name, labels, rows.length, row -> members(rows[row]));
  }

  /** Recodes this column over both columns' labels, so that equal codes mean equal labels. */
  SetAttribute comparableWith(SetAttribute other) {
    if (labels.equals(other.labels)) {
      return this;
    }
    List<String> union =
        Stream.concat(labels.stream(), other.labels.stream()).distinct().sorted().toList();
    int[] codes =
        labels.stream().mapToInt(label -> Collections.binarySearch(union, label)).toArray();
    return new SetAttribute(
        name, union, offsets, Arrays.stream(members).map(code -> codes[code]).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SetAttribute that
        && name.equals(that.name)
        && labels.equals(that.labels)
        && Arrays.equals(offsets, that.offsets)
        && Arrays.equals(members, that.members);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, labels, Arrays.hashCode(members));
  }

  @Override
  public String toString() {
    return name + " (sets)";
  }
}
