package org.graphalign.benchmarks.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

/** The battery's short form. */
class BatteryTest {
  private static final Battery SHORT =
      Battery.run("--draws", "1200", "--most-nodes", "20", "--seed", "3");

  @Test
  void surePairsAreRightInEveryFamily() {
    assertThat(SHORT.byFamily(true))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            (family, marks) -> {
              assertThat(marks.sure()).as(family).isPositive();
              assertThat(marks.surePrecision()).as(family).isGreaterThanOrEqualTo(0.95);
            });
  }

  @Test
  void unrelatedGraphsHaveNextToNoSurePairs() {
    assertThat(SHORT.byFamily(false))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            (family, marks) -> assertThat(marks.sureShare()).as(family).isLessThanOrEqualTo(0.01));
  }

  @Test
  void trueEvidenceHelps() {
    assertThat(Battery.EVIDENCE)
        .allSatisfy(
            trait -> assertThat(SHORT.gains(trait).get("all")).as(trait.name()).isPositive());
  }

  @Test
  void leavingATraitOutChangesNothingElse() {
    Draw draw =
        new Draw(40, Shape.SPARSE, Set.of(Trait.WEIGHTS, Trait.SIGNS, Trait.PARTIAL), true, 1);
    assertThat(draw.without(Trait.SIGNS).pair().target())
        .isEqualTo(draw.pair().target().withoutArcs());
  }
}
