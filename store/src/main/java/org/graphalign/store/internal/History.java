package org.graphalign.store.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Every result in a folder's journals.
 *
 * @param withdrawn those that a later sweep found untrue of its config, and that no report shows
 */
public record History(List<RunResult> current, List<RunResult> withdrawn) {
  public static History read(Path folder) {
    List<RunResult> lines = Journal.lines(folder);
    // A withdrawal names its result, so neither the order of the files nor a host's clock matters.
    Set<List<String>> gone =
        lines.stream()
            .filter(RunResult::isWithdrawal)
            .map(History::name)
            .collect(Collectors.toSet());
    Map<Boolean, List<RunResult>> byFate =
        lines.stream()
            .filter(line -> !line.isWithdrawal())
            .collect(Collectors.groupingBy(result -> gone.contains(name(result))));
    return new History(byFate.getOrDefault(false, List.of()), byFate.getOrDefault(true, List.of()));
  }

  private static List<String> name(RunResult result) {
    return List.of(result.key(), result.finished());
  }

  /** Returns, by key, the results that a report shows. */
  public Map<String, RunResult> shown() {
    return current.stream()
        .collect(Collectors.toMap(RunResult::key, result -> result, RunResult::preferred));
  }
}
