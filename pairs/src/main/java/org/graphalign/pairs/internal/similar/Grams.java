package org.graphalign.pairs.internal.similar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.graphalign.api.internal.Seeds;

/**
 * Texts as vectors of character n-grams. A gram weighs the logarithm of how rare it is among all
 * the texts, so that what most names share counts for little.
 */
final class Grams {
  private static final int BITS_PER_LETTER = 21;
  // Longer grams are hashed into this many, which bounds the dictionary.
  private static final int MOST_LONG_GRAMS = 1 << 21;

  private final int[] offsets;
  private final int[] grams;
  private final float[] squaredWeights;
  private final float[] inverseNorms;

  /** Takes the grams of these lengths, with a space before and after each text. */
  Grams(int count, IntFunction<String> texts, int... lengths) {
    Long2IntOpenHashMap dictionary = new Long2IntOpenHashMap();
    IntArrayList all = new IntArrayList();
    offsets = new int[count + 1];
    for (int text = 0; text < count; text++) {
      for (long key : keys(texts.apply(text), lengths)) {
        all.add(dictionary.computeIfAbsent(key, unknown -> dictionary.size()));
      }
      offsets[text + 1] = all.size();
    }
    grams = all.toIntArray();
    int[] frequencies = new int[dictionary.size()];
    Arrays.stream(grams).forEach(gram -> frequencies[gram]++);
    squaredWeights = new float[frequencies.length];
    for (int gram = 0; gram < frequencies.length; gram++) {
      double weight = Math.log1p((double) count / frequencies[gram]);
      squaredWeights[gram] = (float) (weight * weight);
    }
    inverseNorms = new float[count];
    for (int text = 0; text < count; text++) {
      inverseNorms[text] =
          (float) (1 / Math.sqrt(Math.max(Float.MIN_NORMAL, sum(text, squaredWeights))));
    }
  }

  /** A gram's second occurrence in a text is a gram of its own. */
  private static long[] keys(String text, int[] lengths) {
    int[] letters = text.isEmpty() ? new int[0] : (" " + text + " ").codePoints().toArray();
    long[] keys = new long[letters.length * lengths.length];
    int count = 0;
    for (int length : lengths) {
      for (int start = 0; start + length <= letters.length; start++) {
        keys[count++] = key(letters, start, length);
      }
    }
    Arrays.sort(keys, 0, count);
    long repeated = 0;
    for (int at = 0; at < count; at++) {
      boolean again = at > 0 && keys[at] == repeated;
      repeated = keys[at];
      keys[at] = again ? Seeds.mix(keys[at - 1]) : keys[at];
    }
    return Arrays.copyOf(keys, count);
  }

  private static long key(int[] letters, int start, int length) {
    long key = 0;
    boolean fits = length * BITS_PER_LETTER < Long.SIZE;
    for (int at = start; at < start + length; at++) {
      key = fits ? key << BITS_PER_LETTER | letters[at] : Seeds.mix(key + letters[at]);
    }
    return fits ? key : -1L - Math.floorMod(key, MOST_LONG_GRAMS);
  }

  int distinctCount() {
    return squaredWeights.length;
  }

  int[] of(int text) {
    return Arrays.copyOfRange(grams, offsets[text], offsets[text + 1]);
  }

  float squaredWeight(int gram) {
    return squaredWeights[gram];
  }

  float inverseNorm(int text) {
    return inverseNorms[text];
  }

  private double sum(int text, float[] byGram) {
    double sum = 0;
    for (int at = offsets[text]; at < offsets[text + 1]; at++) {
      sum += byGram[grams[at]];
    }
    return sum;
  }

  /** One thread's means of comparing a text with others. */
  final class Probe {
    private final float[] held = new float[distinctCount()];

    /** Raises each score to the cosine of the text and that other one. */
    void raise(int text, int[] others, double[] scores) {
      int[] own = of(text);
      for (int gram : own) {
        held[gram] = squaredWeights[gram];
      }
      for (int k = 0; k < others.length; k++) {
        scores[k] =
            Math.max(
                scores[k], sum(others[k], held) * inverseNorms[text] * inverseNorms[others[k]]);
      }
      for (int gram : own) {
        held[gram] = 0;
      }
    }
  }
}
