package org.graphalign.store.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a manifest's names stand for, as texts that are equal wherever the thing is the same. They
 * hold no path, and are worked out alike for every format, so any two folders can be compared.
 */
final class Identities {
  /** The keys that choose a dataset's graphs. The others add to them, or say how to see them. */
  private static final Pattern GRAPH_KEY =
      Pattern.compile("file|source|target|combined|(source-|target-)?(variable|member|columns)");

  // Formats 1 and 2 have no revisions, so these two say what those would have been.
  private static final Pattern BUILT_IN_JAR =
      Pattern.compile("graphalign-(cascade|cone-align|command|baselines-[a-z]+)(-\\d.*)?\\.jar");
  private static final Set<String> CHANGED_AFTER_FORMAT_1 =
      Set.of("cascade", "cone-align", "cone-align-plus", "fugal");

  private final Manifest manifest;
  private final Map<String, Integer> revisions;
  private final Map<String, String> graphs = new HashMap<>();
  private final Map<String, String> datasets = new HashMap<>();
  private final Map<String, String> noises = new HashMap<>();
  private final Map<String, String> code = new HashMap<>();
  private final Map<String, String> metrics = new HashMap<>();

  Identities(Manifest manifest) {
    this.manifest = manifest;
    revisions = revisionsIn(manifest);
    manifest.metrics().forEach(metric -> metrics.put(metric.id(), codeOf(Set.of(metric.id()))));
    entries("metrics", "label")
        .forEach(
            (label, entry) ->
                metrics.put(label, entry.get("id") + " " + entry.get("params") + codeOf(entry)));
    entries("datasets", "name").forEach(this::addDataset);
    entries("aligners", "label").forEach((label, entry) -> code.put(label, codeOf(entry)));
    entries("noise", "label")
        .forEach(
            (label, entry) ->
                noises.put(label, entry.get("model") + " " + entry.get("params") + codeOf(entry)));
  }

  /** Leaves out the seed, and all that comes with the graphs, such as attributes or a prior. */
  String graph(PlannedRun run) {
    return graphs.getOrDefault(run.dataset(), run.dataset());
  }

  String dataset(PlannedRun run) {
    return datasets.getOrDefault(run.dataset(), "");
  }

  String noise(PlannedRun run) {
    return noises.getOrDefault(run.noiseModel(), "");
  }

  String method(PlannedRun run) {
    return run.method() + code.getOrDefault(run.aligner(), "");
  }

  /** Returns the code and parameters of each metric, by its column. */
  Map<String, String> metrics() {
    return metrics;
  }

  private Map<String, JsonObject> entries(String list, String nameKey) {
    Map<String, JsonObject> byName = new HashMap<>();
    if (manifest.config().get(list) instanceof JsonArray items) {
      for (JsonElement item : items) {
        if (item instanceof JsonObject entry && entry.get(nameKey) instanceof JsonPrimitive name) {
          byName.put(name.getAsString(), entry);
        }
      }
    }
    return byName;
  }

  private void addDataset(String name, JsonObject entry) {
    Map<String, String> keys = new TreeMap<>();
    entry.asMap().forEach((key, value) -> keys.put(key, placeless(name, value)));
    // Shares of known pairs are an axis, and what is kept matters only where there is any.
    keys.keySet().removeAll(List.of("trials", "keep"));
    if (!(entry.get("known") instanceof JsonPrimitive known && known.isString())) {
      keys.remove("known");
    }
    // A generated graph follows from the seed and the dataset's name.
    boolean generated = entry.has("generator");
    Object seed = generated ? manifest.config().get("seed") : "";
    Map<String, List<String>> dropped = Objects.requireNonNullElse(manifest.dropped(), Map.of());
    String generatorCode =
        generated ? codeOf(leaves(entry.get("generator")).collect(Collectors.toSet())) : "";
    datasets.put(name, keys + " " + seed + " " + dropped.get(name) + generatorCode);
    keys.keySet()
        .removeIf(key -> generated ? key.equals("attributes") : !GRAPH_KEY.matcher(key).matches());
    graphs.put(name, keys.isEmpty() ? name : keys.toString());
  }

  /** Puts a file's hash in the place of its path, which may go on to name a part of it. */
  private String placeless(String dataset, JsonElement value) {
    String text = value instanceof JsonPrimitive plain ? plain.getAsString() : value.toString();
    return manifest.inputs().stream()
        .filter(file -> file.usedBy().equals(dataset) && text.startsWith(file.path()))
        .max(Comparator.comparingInt(file -> file.path().length()))
        .map(file -> file.sha256() + text.substring(file.path().length()))
        .orElse(text);
  }

  private String codeOf(JsonObject entry) {
    return codeOf(texts(entry).collect(Collectors.toSet()));
  }

  /** A built-in plugin goes by its revision, and any other by its jars and scripts. */
  private String codeOf(Set<String> words) {
    Set<String> parts = new TreeSet<>();
    revisions.forEach(
        (id, revision) -> {
          if (words.contains(id) && revision != 1) {
            parts.add(id + "@" + revision);
          }
        });
    for (HashedFile file : manifest.code()) {
      // One id may serve several labels, each with a script of its own.
      String name = baseName(file);
      boolean named = words.stream().anyMatch(word -> word.contains(name));
      if (words.contains(file.usedBy()) && (named || !revisions.containsKey(file.usedBy()))) {
        parts.add(file.sha256());
      }
    }
    return parts.toString();
  }

  private static Map<String, Integer> revisionsIn(Manifest manifest) {
    if (manifest.revisions() != null) {
      return manifest.revisions();
    }
    Map<String, Integer> revisions = new HashMap<>();
    for (HashedFile file : manifest.code()) {
      if (BUILT_IN_JAR.matcher(baseName(file)).matches()) {
        boolean older = manifest.format() == 1 && CHANGED_AFTER_FORMAT_1.contains(file.usedBy());
        revisions.put(file.usedBy(), older ? 0 : 1);
      }
    }
    return revisions;
  }

  private static String baseName(HashedFile file) {
    return file.path().replaceFirst(".*[/\\\\]", "");
  }

  /** Returns the ids and the parameters' values of an entry. */
  private static Stream<String> texts(JsonObject entry) {
    return Stream.of("id", "model", "params", "refine", "per-dataset")
        .filter(entry::has)
        .flatMap(key -> leaves(entry.get(key)));
  }

  private static Stream<String> leaves(JsonElement json) {
    if (json instanceof JsonObject object) {
      return object.asMap().values().stream().flatMap(Identities::leaves);
    } else if (json instanceof JsonArray array) {
      return array.asList().stream().flatMap(Identities::leaves);
    }
    return json instanceof JsonPrimitive value ? Stream.of(value.getAsString()) : Stream.empty();
  }
}
