package org.graphalign.store.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run's parameters were chosen.
 *
 * @param on the pairs on which the points were tried, in words
 * @param winner the settings of the point that the run used
 */
public record Tuning(String on, List<Point> points, String winner) {
  /**
   * One point of the grid.
   *
   * @param accuracy its mean on those pairs; absent unless the status is ok
   */
  public record Point(String settings, Status status, @Nullable Double accuracy) {}
}
