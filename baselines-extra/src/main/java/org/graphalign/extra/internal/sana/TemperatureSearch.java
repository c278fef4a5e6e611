package org.graphalign.extra.internal.sana;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Finds the temperatures at which nearly all worsening moves are taken, and nearly none, by runs at
 * a fixed temperature from random maps. Temperatures here are powers of ten, given by exponent.
 */
final class TemperatureSearch {
  private static final double FIRST_ACCEPTANCE = 0.99;
  private static final double LAST_ACCEPTANCE = 1e-10;
  private static final int BISECTIONS = 4;

  /** Ends the search where no move changes the score. */
  private static final int LOWEST_EXPONENT = -15;

  private static final int BATCH = 10_000;
  private static final int MOST_BATCHES = 500;
  private static final int TREND_BATCHES = 10;
  private static final int REMEMBERED_LOSSES = 10_000;

  private record Bracket(double low, double high) {}

  private final Supplier<Annealer> annealers;
  private final Map<Double, Double> acceptances = new HashMap<>();

  TemperatureSearch(Supplier<Annealer> annealers) {
    this.annealers = annealers;
  }

  Temperatures find() {
    double first = bracket(FIRST_ACCEPTANCE).high;
    Bracket end = bracket(LAST_ACCEPTANCE);
    boolean lowIsNearer =
        LAST_ACCEPTANCE - acceptance(end.low) < acceptance(end.high) - LAST_ACCEPTANCE;
    return new Temperatures(Math.pow(10, first), Math.pow(10, lowIsNearer ? end.low : end.high));
  }

  private Bracket bracket(double goal) {
    double high = 0;
    while (acceptance(high) < goal) {
      high++;
    }
    while (high > LOWEST_EXPONENT && acceptance(high - 1) >= goal) {
      high--;
    }
    double low = high - 1;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      if (acceptance(middle) < goal) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Bracket(low, high);
  }

  private double acceptance(double exponent) {
    return acceptances.computeIfAbsent(exponent, key -> measure(Math.pow(10, key)));
  }

  /** Returns the mean chance of the last worsening moves, once the score has stopped rising. */
  private double measure(double temperature) {
    Annealer annealer = annealers.get();
    double[] losses = new double[REMEMBERED_LOSSES];
    int[] count = {0};
    double[] trend = new double[TREND_BATCHES];
    for (int batch = 0; batch < MOST_BATCHES; batch++) {
      if (batch >= TREND_BATCHES && Arrays.stream(trend).sum() <= 0) {
        break;
      }
      double before = annealer.score();
      annealer.run(BATCH, temperature, loss -> losses[count[0]++ % losses.length] = loss);
      trend[batch % TREND_BATCHES] = Math.signum(annealer.score() - before);
    }
    return Arrays.stream(losses)
        .limit(count[0])
        .map(loss -> Math.exp(-loss / temperature))
        .average()
        .orElse(1);
  }
}
