package org.graphalign.report.internal.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graphalign.store.internal.Run;

/** Planned runs that are summed up together, such as those of one aligner in one setting. */
public record Trials(List<Run> runs) {
  /**
   * Averages over the runs that have the quantity. Any other run counts for nothing, not for zero.
   */
  public Optional<Estimate> estimate(Quantity quantity) {
    return Estimate.of(runs.stream().flatMapToDouble(run -> quantity.valueIn(run).stream()));
  }

  /**
   * Tells whether there are runs, and all ended well. A mean of only some may be of the easy ones.
   */
  public boolean isComplete() {
    return !runs.isEmpty() && ok() == runs.size();
  }

  public long failed() {
    return runs.stream().filter(Run::isFailed).count();
  }

  public long missing() {
    return runs.stream().filter(Run::isMissing).count();
  }

  public long skipped() {
    return runs.stream().filter(Run::isSkipped).count();
  }

  public long ok() {
    return runs.size() - failed() - missing() - skipped();
  }

  /** Counts the runs that did not end well by what became of them. */
  public Map<String, Long> problems() {
    return runs.stream()
        .filter(run -> run.measurement().isEmpty())
        .map(run -> run.result().map(result -> result.status().word()).orElse("missing"))
        .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
  }

  /** Returns the counts in words, such as "2 failed, 1 timeout". */
  public String describeProblems() {
    return problems().entrySet().stream()
        .map(problem -> problem.getValue() + " " + problem.getKey())
        .collect(Collectors.joining(", "));
  }
}
