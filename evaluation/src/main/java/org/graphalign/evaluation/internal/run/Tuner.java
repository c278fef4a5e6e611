package org.graphalign.evaluation.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.graphalign.evaluation.internal.config.Keys;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.dataset.Rehearsal;
import org.graphalign.evaluation.internal.worker.Ending;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;

/**
 * Tries each point of a grid on pairs that are not reported, and takes the most accurate; of
 * equals, the first.
 */
final class Tuner {
  private static final int LONGEST_SETTINGS = 80;

  /** Runs one point on one pair, or remembers how that went. */
  private final BiFunction<PairRecipe, Method, Ending> tries;

  Tuner(BiFunction<PairRecipe, Method, Ending> tries) {
    this.tries = tries;
  }

  /**
   * What came of tuning.
   *
   * @param ending how the winner's tries ended; if badly, so did those of every point
   */
  record Verdict(Method winner, Tuning tuning, Ending ending) {}

  private record Tried(Method method, Ending ending, double accuracy) {
    List<String> words() {
      return List.of(String.join(", ", method.varied()).split(" "));
    }

    /**
     * Of a long text, as a program's command line is, leaves out the words that all points share.
     */
    String settings(List<Tried> all) {
      List<String> own =
          words().stream()
              .filter(word -> !all.stream().allMatch(other -> other.words().contains(word)))
              .toList();
      String whole = String.join(" ", words());
      return own.isEmpty() || whole.length() <= LONGEST_SETTINGS ? whole : String.join(" ", own);
    }

    Tuning.Point point(List<Tried> all) {
      return new Tuning.Point(
          settings(all),
          ending.status(),
          ending.status() == Status.OK ? Double.valueOf(accuracy) : null);
    }
  }

  Verdict choose(List<Method> grid, Rehearsal rehearsal) {
    List<Tried> points = grid.stream().map(method -> tryOn(rehearsal, method)).toList();
    Tried best =
        points.stream()
            .reduce((first, next) -> next.accuracy() > first.accuracy() ? next : first)
            .orElseThrow();
    return new Verdict(
        best.method(),
        new Tuning(
            rehearsal.description(),
            points.stream().map(tried -> tried.point(points)).toList(),
            best.settings(points)),
        best.ending());
  }

  private Tried tryOn(Rehearsal rehearsal, Method method) {
    List<Ending> endings = new ArrayList<>();
    double sum = 0;
    for (PairRecipe pair : rehearsal.pairs()) {
      Ending ending = tries.apply(pair, method);
      Measurement measured = ending.measurement();
      if (measured == null) {
        return new Tried(method, ending, Double.NEGATIVE_INFINITY);
      } else if (measured.metric(Keys.ACCURACY).isEmpty()) {
        return new Tried(
            method,
            Ending.badly(
                Status.FAILED, "No pair is left to judge by. Change 'known', or leave out 'tune'."),
            Double.NEGATIVE_INFINITY);
      }
      endings.add(ending);
      sum += measured.metric(Keys.ACCURACY).getAsDouble();
    }
    return new Tried(method, endings.get(0), sum / endings.size());
  }
}
