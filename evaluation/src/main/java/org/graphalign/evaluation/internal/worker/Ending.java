package org.graphalign.evaluation.internal.worker;

import org.graphalign.store.internal.KeptMapping;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param measurement present exactly if the status is ok, except after a warm-up
 * @param message one line on why it did not end well, or else empty
 */
public record Ending(
    Status status,
    @Nullable Measurement measurement,
    String message,
    @Nullable KeptMapping mapping) {
  private static final int LONGEST_MESSAGE = 500;

  static final Ending WARM = new Ending(Status.OK, null, "", null);

  static Ending ok(Measurement measurement, @Nullable KeptMapping mapping) {
    return new Ending(Status.OK, measurement, "", mapping);
  }

  /** Returns how a stored run ended. */
  public static Ending of(RunResult result) {
    return new Ending(result.status(), result.measurement(), result.message(), null);
  }

  public static Ending badly(Status status, String message) {
    String line = message.replaceAll("[\\p{Cntrl}\\s]+", " ").strip();
    return new Ending(
        status,
        null,
        line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line,
        null);
  }
}
