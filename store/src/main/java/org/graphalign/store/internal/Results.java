package org.graphalign.store.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.InputException;

/**
 * All that a report may know: the runs of one or several result folders, in the order of their
 * configs, those that are planned but missing included.
 *
 * @param manifests one for each folder
 * @param notices what a reader should know about how the folders were merged
 */
public record Results(List<Manifest> manifests, List<Run> runs, List<String> notices) {

  /**
   * Reads one folder, with the runs of all its shards.
   *
   * @throws InputException if it is no result folder
   */
  public static Results read(Path folder) {
    Manifest manifest = ManifestFile.read(folder);
    Map<String, RunResult> finished = History.read(folder).shown();
    List<Run> runs =
        manifest.plan().stream()
            .map(plan -> new Run(plan, Optional.ofNullable(finished.get(plan.key())), folder))
            .toList();
    return new Results(List.of(manifest), runs, List.of());
  }

  /** Reads and merges one folder or more. */
  public static Results read(List<Path> folders) {
    FolderMerge merge = new FolderMerge();
    folders.forEach(folder -> merge.add(folder, read(folder)));
    return merge.results();
  }

  /** Returns the experiment's name, or the names of those merged. */
  public String name() {
    return manifests.stream().map(Manifest::name).distinct().collect(Collectors.joining(" + "));
  }

  public List<MetricInfo> metrics() {
    Map<String, MetricInfo> byId = new LinkedHashMap<>();
    manifests.forEach(
        manifest -> manifest.metrics().forEach(metric -> byId.putIfAbsent(metric.id(), metric)));
    return List.copyOf(byId.values());
  }

  public List<Reference> references() {
    return manifests.stream()
        .flatMap(manifest -> manifest.references().stream())
        .distinct()
        .toList();
  }

  /** Returns the aligners' labels in the order of the configs. */
  public List<String> aligners() {
    return runs.stream().map(run -> run.plan().aligner()).distinct().toList();
  }

  /**
   * Returns, for each dataset, the first one that has the same graphs. They may stand under several
   * names or seeds, and are then no independent evidence.
   */
  public Map<String, String> firstWithSameGraphs() {
    Map<String, String> graphByPair = new HashMap<>();
    for (Manifest manifest : manifests) {
      Identities identities = new Identities(manifest);
      manifest.runs().forEach(plan -> graphByPair.put(plan.pair(), identities.graph(plan)));
    }
    Map<String, String> firstByGraph = new HashMap<>();
    Map<String, String> first = new HashMap<>();
    for (Run run : runs) {
      String dataset = run.plan().dataset();
      String graph = graphByPair.getOrDefault(run.plan().pair(), dataset);
      first.putIfAbsent(dataset, firstByGraph.computeIfAbsent(graph, unseen -> dataset));
    }
    return first;
  }

  public List<Run> missing() {
    return runs.stream().filter(Run::isMissing).toList();
  }

  public List<Run> failed() {
    return runs.stream().filter(Run::isFailed).toList();
  }

  /** Holds each expected score against the runs of the config that expects it. */
  public List<Expectation.Verdict> verdicts() {
    return manifests.stream()
        .flatMap(
            manifest ->
                manifest.expectations().stream()
                    .flatMap(expected -> expected.judge(manifest, runs).stream()))
        .distinct()
        .toList();
  }

  /** Returns what a table or plot of the runtimes must say of them, which may be nothing. */
  public String timingCaveat() {
    return ((hostsByHardware().size() > 1 ? "Timed on different hardware." : "")
            + (sharesMachine() ? " Timed with several runs at once." : ""))
        .strip();
  }

  private boolean sharesMachine() {
    return runs.stream()
        .flatMap(run -> run.result().stream())
        .anyMatch(result -> result.status() == Status.OK && result.conditions().jobs() != null);
  }

  private Map<String, Set<String>> hostsByHardware() {
    Map<String, Set<String>> hostsByHardware = new TreeMap<>();
    for (Run run : runs) {
      run.result()
          .filter(result -> result.status() == Status.OK)
          .map(RunResult::conditions)
          .ifPresent(
              where ->
                  hostsByHardware
                      .computeIfAbsent(
                          where.hardware()
                              + ", "
                              + where.threads()
                              + (where.threads() == 1 ? " thread" : " threads"),
                          key -> new TreeSet<>())
                      .add(where.host()));
    }
    return hostsByHardware;
  }

  /** Returns all that a reader should know: the notices of the plans and runs, and the remarks. */
  public List<String> warnings() {
    return Stream.of(NoticeDigest.ofPlans(manifests), NoticeDigest.ofRuns(runs), remarks())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the warnings that no sweep has given: of merging, and of the runtimes. */
  public List<String> remarks() {
    Map<String, Set<String>> hostsByHardware = hostsByHardware();
    List<String> warnings = new ArrayList<>(notices);
    if (hostsByHardware.size() > 1) {
      warnings.add(
          hostsByHardware.entrySet().stream()
              .map(entry -> entry.getKey() + " (" + String.join(", ", entry.getValue()) + ")")
              .collect(
                  Collectors.joining(
                      "; ",
                      "The runtimes come from different hardware, so compare them with care: ",
                      ".")));
    }
    if (sharesMachine()) {
      warnings.add(
          "Several runs went on at once, so the runtimes are not for comparing. For those, run again with --fresh and without --jobs.");
    }
    return warnings;
  }
}
