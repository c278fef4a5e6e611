package org.graphalign.numerics.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExponentialTest {
  @Test
  void theExactFormHasAllTheDigitsOfADoubleAndEndsInZeros() {
    double[] values = IntStream.range(0, 32_000).mapToDouble(j -> 7 - j / 64.0).toArray();
    ExactExponential.ofDifference(values, 7, new double[values.length], new double[values.length]);
    for (int j = 0; j < 299 * 64; j++) {
      double exact = StrictMath.exp(-j / 64.0);
      assertThat(values[j]).isCloseTo(exact, within(3 * Math.ulp(exact)));
    }
    assertThat(Arrays.copyOfRange(values, 301 * 64, values.length)).containsOnly(0);
  }

  @Test
  void theRoughFormHasFiveDigitsAndEndsInZeros() {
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
