package org.graphalign.store.internal;

import org.jspecify.annotations.Nullable;

/**
 * One run that a config asks for.
 *
 * @param key a hash of everything that decides the result, under which the result is stored
 * @param pair a hash that is equal for runs that get the same pair of graphs
 * @param method a hash that is equal for runs of the same aligner, refiner and parameters
 * @param noiseModel the noise model's label, or {@link #NO_NOISE}
 * @param trial counted from 1
 * @param aligner the aligner's label
 * @param known the share of the truth that the aligner is told; absent if a file tells it
 */
public record PlannedRun(
    String key,
    String pair,
    String method,
    String dataset,
    String noiseModel,
    double noise,
    int trial,
    String aligner,
    @Nullable Double known) {
  /** The noise model of a real pair, whose level is 0. */
  public static final String NO_NOISE = "none";

  /** Returns the run's place on the axis of known pairs. */
  public double knownShare() {
    return known == null ? 0 : known;
  }

  PlannedRun with(String datasetName, String label, @Nullable Double share) {
    return new PlannedRun(key, pair, method, datasetName, noiseModel, noise, trial, label, share);
  }

  /** Names the run for a person. */
  public String describe() {
    String level =
        noiseModel.equals(NO_NOISE) ? "" : ", " + noiseModel + " " + Numbers.plain(noise);
    String told = knownShare() == 0 ? "" : ", known " + Numbers.plain(knownShare());
    return aligner + " on " + dataset + level + told + ", trial " + trial;
  }
}
