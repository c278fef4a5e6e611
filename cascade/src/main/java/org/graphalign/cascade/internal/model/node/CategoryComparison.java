package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares categories. To share a rare one says more than to share a common one. */
final class CategoryComparison implements Comparison {
  private static final int RARE = 128;

  private final int[] sourceCodes;
  private final int[] targetCodes;
  private final int[] levels;
  private final Map<Integer, List<Integer>> holdersOfRareCodes;

  /** Takes each node's code, or NaN. */
  CategoryComparison(double[] source, double[] target, int categories) {
    sourceCodes = codes(source);
    targetCodes = codes(target);
    int[] counts = new int[categories];
    Arrays.stream(targetCodes).filter(code -> code >= 0).forEach(code -> counts[code]++);
    levels = Arrays.stream(counts).map(count -> Comparison.levelOf(count, target.length)).toArray();
    holdersOfRareCodes =
        IntStream.range(0, target.length)
            .filter(node -> targetCodes[node] >= 0 && counts[targetCodes[node]] <= RARE)
            .boxed()
            .collect(Collectors.groupingBy(node -> targetCodes[node]));
  }

  private static int[] codes(double[] values) {
    return Arrays.stream(values)
        .mapToInt(value -> Double.isNaN(value) ? -1 : (int) value)
        .toArray();
  }

  @Override
  public int level(int source, int target) {
    int code = sourceCodes[source];
    if (code < 0 || targetCodes[target] < 0) {
      return SILENT;
    }
    return code == targetCodes[target] ? levels[code] : 0;
  }

  @Override
  public IntStream offers(int source) {
    return holdersOfRareCodes.getOrDefault(sourceCodes[source], List.of()).stream()
        .mapToInt(Integer::intValue);
  }

  @Override
  public int key(boolean ofSource, int node) {
    return (ofSource ? sourceCodes : targetCodes)[node];
  }
}
