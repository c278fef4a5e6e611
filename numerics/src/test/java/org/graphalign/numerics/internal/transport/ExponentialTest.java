package org.graphalign.numerics.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExponentialTest {
  @Test
  void followsMathExpAndEndsInZeros() {
    float[] values = new float[8000];
    IntStream.range(0, values.length).forEach(j -> values[j] = 7 - j / 64f);
    Exponential.ofDifference(values, 7, new float[values.length]);
    for (int j = 0; j < values.length; j++) {
      double exact = Math.exp(-j / 64.0);
      assertThat((double) values[j])
          .isCloseTo(exact, within(exact * Math.ulp(1f) + (exact < 1e-25 ? exact : 0)));
    }
    assertThat(Arrays.copyOfRange(values, 58 * 64, values.length)).containsOnly(0);
  }

  @Test
  void theFasterFormIsNearlyAsGood() {
    float[] values = new float[8000];
    IntStream.range(0, values.length).forEach(j -> values[j] = -j / 64f);
    Exponential.ofNonPositive(values, values);
    for (int j = 0; j < values.length; j++) {
      double exact = Math.exp(-j / 64.0);
      assertThat((double) values[j])
          .isCloseTo(exact, within(exact * (j <= 16 * 64 ? 1e-5 : 4e-3) + 1.01e-25));
    }
    assertThat(Arrays.copyOfRange(values, 58 * 64, values.length)).containsOnly(0);
  }
}
