package org.graphalign.pairs.internal.similar;

import java.util.Arrays;

/**
 * For each gram, the texts that have it. A search reads the lists of a text's rarest grams until a
 * budget is spent, so its time does not grow with the number of texts.
 */
final class GramIndex {
  private final Grams grams;
  private final int[] indexed;
  private final int[] starts;
  // Places in 'indexed'.
  private final int[] lists;
  private final float[] inverseNorms;

  /** Indexes these texts. Where a search must choose among equals, it takes the earlier. */
  GramIndex(Grams grams, int[] indexed) {
    this.grams = grams;
    this.indexed = indexed;
    starts = new int[grams.distinctCount() + 1];
    inverseNorms = new float[indexed.length];
    for (int place = 0; place < indexed.length; place++) {
      inverseNorms[place] = grams.inverseNorm(indexed[place]);
      for (int gram : grams.of(indexed[place])) {
        starts[gram]++;
      }
    }
    for (int gram = 1; gram < starts.length; gram++) {
      starts[gram] += starts[gram - 1];
    }
    lists = new int[starts[starts.length - 1]];
    for (int place = indexed.length - 1; place >= 0; place--) {
      for (int gram : grams.of(indexed[place])) {
        lists[--starts[gram]] = place;
      }
    }
  }

  /** One thread's means of searching. */
  final class Search {
    private final float[] sums = new float[indexed.length];
    private final int[] touched = new int[indexed.length + 1];

    /**
     * Returns at most {@code count} texts that share the most with this one, after reading at most
     * {@code budget} entries.
     */
    int[] near(int text, int count, int budget) {
      int found = 0;
      int left = budget;
      for (int gram : rarestFirst(grams.of(text))) {
        int length = starts[gram + 1] - starts[gram];
        if (length > left && found > 0) {
          break;
        }
        found = add(starts[gram], Math.min(length, left), grams.squaredWeight(gram), found);
        left -= Math.min(length, left);
      }
      return best(found, count);
    }

    private int[] rarestFirst(int[] own) {
      return Arrays.stream(own)
          .mapToLong(gram -> (long) (starts[gram + 1] - starts[gram]) << Integer.SIZE | gram)
          .sorted()
          .mapToInt(key -> (int) key)
          .toArray();
    }

    private int add(int start, int length, float weight, int before) {
      int found = before;
      for (int at = start; at < start + length; at++) {
        int place = lists[at];
        // Without a branch, which could not be predicted.
        touched[found] = place;
        found += (Float.floatToRawIntBits(sums[place]) - 1) >>> 31;
        sums[place] += weight;
      }
      return found;
    }

    /** Keeps keys, of a score above a place, in a buffer that is cut back to the best when full. */
    private int[] best(int found, int count) {
      long[] keys = new long[2 * count];
      int size = 0;
      long worst = Long.MAX_VALUE;
      for (int k = 0; k < found; k++) {
        int place = touched[k];
        long key =
            (long) -Float.floatToRawIntBits(sums[place] * inverseNorms[place]) << Integer.SIZE
                | place;
        sums[place] = 0;
        if (key < worst) {
          keys[size++] = key;
          if (size == keys.length) {
            Arrays.sort(keys);
            size = count;
            worst = keys[count - 1];
          }
        }
      }
      Arrays.sort(keys, 0, size);
      return Arrays.stream(keys, 0, Math.min(size, count))
          .mapToInt(key -> indexed[(int) key])
          .toArray();
    }
  }
}
