package org.graphalign.store.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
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

  /** What the names shown so far stand for, by the name and the place where it means that. */
  private final Map<List<Object>, String> meanings = new HashMap<>();

  private final List<String> notices = new ArrayList<>();

  private record Trial(String dataset, String noiseModel, double noise, double known, int trial) {
    static Trial of(PlannedRun plan, String dataset) {
      return new Trial(dataset, plan.noiseModel(), plan.noise(), plan.knownShare(), plan.trial());
    }
  }

  private record Cell(Trial trial, String aligner) {}

  void add(Path folder, Results results) {
    Manifest manifest = results.manifests().get(0);
    Identities identities = new Identities(manifest);
    Map<String, String> datasets =
        names(
            folder,
            results,
            PlannedRun::dataset,
            "data or another seed",
            (run, name) ->
                Map.of(
                    List.of("data", name), identities.dataset(run.plan()),
                    List.of("noise", name, run.plan().noiseModel()), identities.noise(run.plan()),
                    List.of("pair", Trial.of(run.plan(), name)), run.plan().pair()));
    Map<String, String> programs = programs(results);
    Map<String, String> aligners =
        names(
            folder,
            results,
            PlannedRun::aligner,
            "parameters, code or metrics",
            (run, name) -> {
              Map<List<Object>, String> meaning = new HashMap<>();
              meaning.put(List.of("method", name), identities.method(run.plan()));
              identities
                  .metrics()
                  .forEach((id, code) -> meaning.put(List.of("metric", name, id), code));
              Optional.ofNullable(programs.get(run.plan().aligner()))
                  .ifPresent(code -> meaning.put(List.of("program", name), code));
              return meaning;
            });
    manifests.add(
        manifest.withRuns(
            manifest.runs().stream().map(plan -> toldApart(plan, datasets, aligners)).toList()));

    Set<String> rebuilt = new TreeSet<>();
    for (Run run : results.runs()) {
      Run shown =
          new Run(toldApart(run.plan(), datasets, aligners), run.result(), run.folder())
              .renamed(datasets, aligners);
      PlannedRun plan = shown.plan();
      Cell cell = new Cell(Trial.of(plan, plan.dataset()), plan.aligner());
      Run earlier = runs.get(cell);
      if (earlier != null
          && !earlier.isMissing()
          && !run.isMissing()
          && !earlier.plan().key().equals(plan.key())) {
        rebuilt.add(plan.aligner());
      }
      runs.merge(cell, shown, FolderMerge::preferred);
    }
    if (!rebuilt.isEmpty()) {
      notices.add(
          folder
              + " repeats runs of "
              + String.join(", ", rebuilt)
              + " with another build or other metrics. Where both ended well, those of the folder named first are shown.");
    }
  }

  Results results() {
    return new Results(List.copyOf(manifests), List.copyOf(runs.values()), List.copyOf(notices));
  }

  /** Returns, by label, the digest of an outside program's code, which only its results have. */
  private static Map<String, String> programs(Results results) {
    BinaryOperator<String> least = BinaryOperator.minBy(Comparator.naturalOrder());
    Map<String, String> digests = new HashMap<>();
    for (Run run : results.runs()) {
      run.result()
          .map(RunResult::code)
          .ifPresent(code -> digests.merge(run.plan().aligner(), code, least));
    }
    return digests;
  }

  /** Takes, for each name in a folder, the first spelling that means nothing else so far. */
  private Map<String, String> names(
      Path folder,
      Results results,
      Function<PlannedRun, String> nameOf,
      String difference,
      BiFunction<Run, String, Map<List<Object>, String>> meaningOf) {
    Map<String, List<Run>> groups =
        results.runs().stream()
            .collect(
                Collectors.groupingBy(
                    run -> nameOf.apply(run.plan()), LinkedHashMap::new, Collectors.toList()));
    Map<String, String> names = new HashMap<>();
    groups.forEach(
        (name, own) -> {
          String free =
              Stream.iterate(1, count -> count + 1)
                  .map(count -> count == 1 ? name : name + " (" + count + ")")
                  .filter(spelling -> spelling.equals(name) || !groups.containsKey(spelling))
                  .filter(
                      spelling ->
                          own.stream().allMatch(run -> fits(meaningOf.apply(run, spelling))))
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
          own.forEach(run -> meanings.putAll(meaningOf.apply(run, free)));
          names.put(name, free);
        });
    return names;
  }

  private boolean fits(Map<List<Object>, String> meaning) {
    return meaning.entrySet().stream()
        .allMatch(
            part -> part.getValue().equals(meanings.getOrDefault(part.getKey(), part.getValue())));
  }

  /** An expected score finds its runs by their hashes, which must differ where the names do. */
  private static PlannedRun toldApart(
      PlannedRun plan, Map<String, String> datasets, Map<String, String> aligners) {
    return new PlannedRun(
        plan.key(),
        plan.pair() + datasets.get(plan.dataset()),
        plan.method() + aligners.get(plan.aligner()),
        plan.dataset(),
        plan.noiseModel(),
        plan.noise(),
        plan.trial(),
        plan.aligner(),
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
