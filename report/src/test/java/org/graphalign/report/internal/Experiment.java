package org.graphalign.report.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.HashedFile;
import org.graphalign.store.internal.Json;
import org.graphalign.store.internal.Manifest;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.MetricInfo;
import org.graphalign.store.internal.PairSize;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.Reference;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;
import org.jspecify.annotations.Nullable;

/** Invented results to report on. */
final class Experiment {
  private final List<Run> runs = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private String dataset = "graph";
  private String model = "remove";
  private double noise = 0.05;
  private double known;
  private @Nullable Tuning tuning;
  private long nodes = 1000;
  private double seconds = 2;
  private String hardware = "chip";
  private @Nullable Double ceiling;
  private String host = "node";
  private String folder = "";
  private final List<Expectation> expected = new ArrayList<>();

  /** Sets the setting of the runs that follow. */
  Experiment on(String dataset, String model, double noise) {
    this.dataset = dataset;
    this.model = model;
    this.noise = noise;
    return this;
  }

  Experiment known(double share) {
    known = share;
    return this;
  }

  Experiment tuned(Tuning how) {
    tuning = how;
    return this;
  }

  Experiment sized(long nodes, double seconds) {
    this.nodes = nodes;
    this.seconds = seconds;
    return this;
  }

  Experiment hardware(String hardware) {
    this.hardware = hardware;
    return this;
  }

  /** Sets where the runs take place, and where the config and the data are. */
  Experiment at(String host, String folder) {
    this.host = host;
    this.folder = folder;
    return this;
  }

  Experiment expecting(Expectation score) {
    expected.add(score);
    return this;
  }

  Experiment ceiling(double ceiling) {
    this.ceiling = ceiling;
    return this;
  }

  Experiment citing(Reference reference) {
    references.add(reference);
    return this;
  }

  /**
   * Adds a trial for each outcome: an accuracy, a {@link Status}, or "missing". MNC is half the
   * accuracy.
   */
  Experiment runs(String aligner, Object... outcomes) {
    for (int trial = 1; trial <= outcomes.length; trial++) {
      String pair = dataset + model + noise + known + trial;
      PlannedRun plan =
          new PlannedRun(
              pair + aligner, pair, aligner, dataset, model, noise, trial, aligner, known);
      Object outcome = outcomes[trial - 1];
      Optional<RunResult> result =
          outcome.equals("missing") ? Optional.empty() : Optional.of(result(plan, outcome));
      runs.add(new Run(plan, result, Path.of("results")));
    }
    return this;
  }

  private RunResult result(PlannedRun plan, Object outcome) {
    PairSize size = new PairSize(nodes, 5 * nodes, nodes, 5 * nodes);
    Conditions conditions = new Conditions(host, hardware, 2, null, 60, 1 << 30);
    if (outcome instanceof Status status) {
      return new RunResult(
          plan.key(),
          status,
          null,
          size,
          "broke on " + plan.aligner(),
          "logs/1.log",
          conditions,
          "2026-01-01T00:00:00Z",
          null,
          tuning,
          null,
          null,
          null);
    }
    double accuracy = (Double) outcome;
    Map<String, Double> metrics = new HashMap<>(Map.of("accuracy", accuracy, "mnc", accuracy / 2));
    if (ceiling != null) {
      metrics.put("ceiling", ceiling);
    }
    // Each of the six lists has its nodes in one bin: 20 in the first list, 40 in the second, and
    // so on.
    String histogram =
        IntStream.rangeClosed(1, 6)
            .mapToObj(list -> "0 ".repeat(3 * list) + 20 * list + " 0".repeat(19 - 3 * list))
            .collect(Collectors.joining("|"));
    Measurement measured = new Measurement(seconds, 64L << 20, metrics, Map.of(), histogram);
    return new RunResult(
        plan.key(),
        Status.OK,
        measured,
        size,
        "",
        null,
        conditions,
        "2026-01-01T00:00:00Z",
        null,
        tuning,
        null,
        null,
        null);
  }

  Results results() {
    JsonObject config = new JsonObject();
    config.addProperty("name", dataset);
    config.addProperty("file", folder + "graph.txt");
    config.add(Expectation.KEY, JsonParser.parseString(Json.line(expected)));
    List<MetricInfo> metrics =
        Stream.of("accuracy", "mnc", "ceiling")
            .map(id -> new MetricInfo(id, "The " + id + ".", true))
            .toList();
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT,
            dataset,
            "2026-01-01T00:00:00Z",
            config,
            folder + "sweep.yaml",
            List.of(new HashedFile(dataset, folder + "graph.txt", "ab".repeat(32))),
            List.of(),
            Map.of("java", "17", "host", host, "blas", folder + "libblas.so"),
            metrics,
            references,
            runs.stream().map(Run::plan).toList(),
            null,
            null,
            null);
    return new Results(List.of(manifest), runs, List.of());
  }
}
