package org.graphalign.store.internal;

/**
 * One run that a config asks for.
 *
 * @param key a hash of everything that decides the result, under which the result is stored
 * @param pair a hash that is equal for runs that get the same pair of graphs
 * @param method a hash that is equal for runs of the same aligner, refiner and parameters
 * @param noiseModel the noise model's label, or {@link #NO_NOISE}
 * @param trial counted from 1
 * @param aligner the aligner's label
 */
public record PlannedRun(
    String key,
    String pair,
    String method,
    String dataset,
    String noiseModel,
    double noise,
    int trial,
    String aligner) {
  /** The noise model of a real pair, whose level is 0. */
  public static final String NO_NOISE = "none";

  /** Names the run for a person. */
  public String describe() {
    String level =
        noiseModel.equals(NO_NOISE) ? "" : ", " + noiseModel + " " + Numbers.plain(noise);
    return aligner + " on " + dataset + level + ", trial " + trial;
  }
}
