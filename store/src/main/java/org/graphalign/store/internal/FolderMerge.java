package org.graphalign.store.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Merges result folders. A run that several hold counts once. Where one name means different things
 * in two folders, the later folder's is renamed, so that nothing is dropped or averaged wrongly.
 */
final class FolderMerge {
  private final List<Manifest> manifests = new ArrayList<>();
  private final Map<Cell, Run> runs = new LinkedHashMap<>();
  private final Map<Trial, String> pairs = new HashMap<>();
  private final Map<String, String> methods = new HashMap<>();
  private final List<String> notices = new ArrayList<>();

  private record Trial(String dataset, String noiseModel, double noise, double known, int trial) {
    static Trial of(PlannedRun plan, String dataset) {
      return new Trial(dataset, plan.noiseModel(), plan.noise(), plan.knownShare(), plan.trial());
    }
  }

  private record Cell(Trial trial, String aligner) {}

  void add(Path folder, Results results) {
    manifests.addAll(results.manifests());
    Map<String, String> datasets =
        names(
            folder,
            results,
            PlannedRun::dataset,
            "data or another seed",
            (plan, name) ->
                plan.pair().equals(pairs.getOrDefault(Trial.of(plan, name), plan.pair())));
    Map<String, String> aligners =
        names(
            folder,
            results,
            PlannedRun::aligner,
            "parameters",
            (plan, name) -> plan.method().equals(methods.getOrDefault(name, plan.method())));
    Set<String> rebuilt = new TreeSet<>();
    for (Run run : results.runs()) {
      PlannedRun plan = renamed(run.plan(), datasets, aligners);
      Cell cell = new Cell(Trial.of(plan, plan.dataset()), plan.aligner());
      Run earlier = runs.get(cell);
      if (earlier != null
          && !earlier.isMissing()
          && !run.isMissing()
          && !earlier.plan().key().equals(plan.key())) {
        rebuilt.add(plan.aligner());
      }
      pairs.put(cell.trial(), plan.pair());
      methods.put(plan.aligner(), plan.method());
      runs.merge(cell, new Run(plan, run.result(), run.folder()), FolderMerge::preferred);
    }
    if (!rebuilt.isEmpty()) {
      notices.add(
          folder
              + " repeats runs of "
              + String.join(", ", rebuilt)
              + " with other code or metrics. Where both ended well, those of the folder named first are shown.");
    }
  }

  Results results() {
    return new Results(List.copyOf(manifests), List.copyOf(runs.values()), List.copyOf(notices));
  }

  /** Finds, for each name in a folder, the first spelling under which all its runs fit in. */
  private Map<String, String> names(
      Path folder,
      Results results,
      Function<PlannedRun, String> nameOf,
      String difference,
      BiPredicate<PlannedRun, String> fits) {
    Map<String, List<PlannedRun>> groups =
        results.runs().stream()
            .map(Run::plan)
            .collect(Collectors.groupingBy(nameOf, LinkedHashMap::new, Collectors.toList()));
    Map<String, String> names = new HashMap<>();
    groups.forEach(
        (name, plans) -> {
          String free =
              Stream.iterate(1, count -> count + 1)
                  .map(count -> count == 1 ? name : name + " (" + count + ")")
                  .filter(spelling -> spelling.equals(name) || !groups.containsKey(spelling))
                  .filter(spelling -> plans.stream().allMatch(plan -> fits.test(plan, spelling)))
                  .findFirst()
                  .orElseThrow();
          if (!free.equals(name)) {
            notices.add(
                "'"
                    + name
                    + "' has other "
                    + difference
                    + " in "
                    + folder
                    + ", and is shown as '"
                    + free
                    + "'.");
          }
          names.put(name, free);
        });
    return names;
  }

  private static PlannedRun renamed(
      PlannedRun plan, Map<String, String> datasets, Map<String, String> aligners) {
    return plan.with(
        datasets.getOrDefault(plan.dataset(), plan.dataset()),
        aligners.getOrDefault(plan.aligner(), plan.aligner()),
        plan.known());
  }

  private static Run preferred(Run first, Run second) {
    boolean secondIsBetter =
        first.isMissing()
            ? !second.isMissing()
            : first.measurement().isEmpty() && second.measurement().isPresent();
    return secondIsBetter ? second : first;
  }
}
