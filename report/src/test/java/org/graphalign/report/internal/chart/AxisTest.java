package org.graphalign.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxisTest {
  private static List<String> ticks(Axis axis) {
    return axis.ticks().stream().map(Axis.Tick::text).toList();
  }

  @Test
  void noiseLevelsAreTicksUnlessTheyWouldCollide() {
    assertThat(ticks(Axis.through("", 5, 100 * 0.14))).containsExactly("5", "14");
    assertThat(ticks(Axis.through("", 0, 0.1, 1, 50)))
        .containsExactly("0", "10", "20", "30", "40", "50");
  }

  @Test
  void aLogarithmicAxisNamesPowersOfTenAndSpacesThemEvenly() {
    Axis sizes = Axis.logarithmic("", DoubleStream.of(1000, 1_000_000));
    assertThat(ticks(sizes)).containsExactly("1k", "10k", "100k", "1M");
    assertThat(sizes.position(Math.sqrt(1e9))).isCloseTo(0.5, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.0007, 1, 1133, 999_999})
  void aSingleValueStillGetsAScale(double value) {
    Axis axis = Axis.logarithmic("", DoubleStream.of(value));
    assertThat(ticks(axis)).hasSizeGreaterThan(2).doesNotHaveDuplicates();
    assertThat(axis.position(value)).isCloseTo(0.5, within(1e-9));
  }
}
