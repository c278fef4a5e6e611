package org.graphalign.store.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a result folder holds, and all that is needed to get it again.
 *
 * @param format the version of the folder's format
 * @param config the config with every default and grid spelled out, which is a valid config itself
 * @param configFile where the config was
 * @param inputs the data files
 * @param code the jars and scripts
 * @param environment versions and hardware, by name, of the machine that wrote the manifest
 * @param runs the plan, in the order of the config
 * @param notices what reading the data and planning had to say; absent before format 3
 * @param revisions of the results of each built-in plugin that is used, by its id; likewise
 * @param dropped what the copies of a file lose, by the dataset's name; likewise
 */
public record Manifest(
    int format,
    String name,
    String created,
    JsonObject config,
    String configFile,
    List<HashedFile> inputs,
    List<HashedFile> code,
    Map<String, String> environment,
    List<MetricInfo> metrics,
    List<Reference> references,
    List<PlannedRun> runs,
    @Nullable List<String> notices,
    @Nullable Map<String, Integer> revisions,
    @Nullable Map<String, List<String>> dropped) {
  /** The format that this release writes. */
  public static final int FORMAT = 3;

  Manifest withRuns(List<PlannedRun> others) {
    return new Manifest(
        format,
        name,
        created,
        config,
        configFile,
        inputs,
        code,
        environment,
        metrics,
        references,
        others,
        notices,
        revisions,
        dropped);
  }

  List<String> planNotices() {
    return notices == null ? List.of() : notices;
  }

  /** Returns the resolved config as indented JSON, which is also YAML. */
  public String configText() {
    return Json.pretty(config);
  }

  /** Returns the scores that the config expects. */
  public List<Expectation> expectations() {
    return config.has(Expectation.KEY)
        ? List.of(Json.parse(config.get(Expectation.KEY).toString(), Expectation[].class))
        : List.of();
  }

  /** Returns the runs with their shares of known pairs, which format 1 has in its config alone. */
  List<PlannedRun> plan() {
    if (format > 1) {
      return runs;
    }
    Map<String, JsonElement> known = new HashMap<>();
    if (config.get("datasets") instanceof JsonArray datasets) {
      for (JsonElement entry : datasets) {
        if (entry instanceof JsonObject dataset
            && dataset.get("name") instanceof JsonPrimitive name
            && dataset.has("known")) {
          known.put(name.getAsString(), dataset.get("known"));
        }
      }
    }
    return runs.stream()
        .map(
            run ->
                run.with(
                    run.dataset(),
                    run.aligner(),
                    share(known.getOrDefault(run.dataset(), new JsonPrimitive(0)))))
        .toList();
  }

  private static @Nullable Double share(JsonElement known) {
    return known instanceof JsonPrimitive value && value.isNumber()
        ? Double.valueOf(value.getAsDouble())
        : null;
  }
}
