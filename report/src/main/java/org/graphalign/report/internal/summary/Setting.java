package org.graphalign.report.internal.summary;

import java.math.BigDecimal;
import org.graphalign.store.internal.PlannedRun;

/** A dataset under one noise model and level: the trials that are averaged together. */
public record Setting(String dataset, String noiseModel, double noise) {
  static Setting of(PlannedRun plan) {
    return new Setting(plan.dataset(), plan.noiseModel(), plan.noise());
  }

  /** Tells whether noise was added, which it is not to a real pair. */
  public boolean hasNoise() {
    return !noiseModel.equals(PlannedRun.NO_NOISE);
  }

  /** Returns the level as a percentage, such as "2.5%". */
  public String level() {
    return BigDecimal.valueOf(noise).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** Returns the model with its level, such as "remove 5%". */
  public String noiseName() {
    return hasNoise() ? noiseModel + " " + level() : noiseModel;
  }

  public String name() {
    return hasNoise() ? dataset + ", " + noiseName() : dataset;
  }
}
