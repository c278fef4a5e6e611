package org.graphalign.cascade.internal.collect;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers arrays by their contents, from 0, in the order in which they are first met. */
public final class Interner {
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<int[]> arrays = new ArrayList<>();

  /** Returns the number of an array, which must not change afterwards. */
  public int numberOf(int[] array) {
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(array), arrays.size());
    if (known != null) {
      return known;
    }
    arrays.add(array);
    return arrays.size() - 1;
  }

  public int[][] all() {
    return arrays.toArray(int[][]::new);
  }
}
