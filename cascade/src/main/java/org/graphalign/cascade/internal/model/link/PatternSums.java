package org.graphalign.cascade.internal.model.link;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Kinds;
import org.graphalign.numerics.internal.Vectors;

/**
 * Turns ratios between channels into ratios between patterns. Knowledge graphs have thousands of
 * both, so the loops run over flat lists.
 */
final class PatternSums {
  private final int[][] channels;
  private final int channelCount;

  // Each target pattern with each of its channels.
  private final int[] patterns;
  private final int[] members;

  /** By the length of a source pattern, what each target pattern's sum is divided by. */
  private final Map<Integer, float[]> divisors = new HashMap<>();

  PatternSums(Kinds target) {
    channels = target.channels;
    channelCount = target.channelCount();
    members = Arrays.stream(channels).flatMapToInt(Arrays::stream).toArray();
    patterns =
        IntStream.range(0, channels.length)
            .flatMap(pattern -> Arrays.stream(channels[pattern]).map(channel -> pattern))
            .toArray();
  }

  /** Returns the row of the source pattern that has these channels. */
  float[] of(int[] own, float[][] byChannel) {
    float[] sums = new float[channelCount];
    for (int channel : own) {
      Vectors.add(sums, 1, byChannel[channel]);
    }
    float[] row = new float[channels.length];
    for (int at = 0; at < members.length; at++) {
      row[patterns[at]] += sums[members[at]];
    }
    float[] roots = divisors.computeIfAbsent(own.length, this::roots);
    for (int other = 0; other < row.length; other++) {
      row[other] /= roots[other];
    }
    return row;
  }

  private float[] roots(int length) {
    return Vectors.toFloats(
        Arrays.stream(channels).mapToDouble(other -> Math.sqrt(length * other.length)).toArray());
  }
}
