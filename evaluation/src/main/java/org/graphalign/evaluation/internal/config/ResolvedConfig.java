package org.graphalign.evaluation.internal.config;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.store.internal.Json;

/**
 * Writes an experiment as a config without defaults or relative paths, and with no grid but those
 * that are tuned.
 */
public final class ResolvedConfig {
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?");

  private ResolvedConfig() {}

  public static JsonObject of(Experiment experiment) {
    JsonObject json = new JsonObject();
    json.addProperty(Keys.NAME.name(), experiment.name());
    json.addProperty(Keys.SEED.name(), experiment.seed());
    json.addProperty(Keys.TRIALS.name(), experiment.trials());
    json.add(
        Keys.DATASETS.name(),
        array(
            experiment.datasets().stream()
                .collect(
                    Collectors.groupingBy(Dataset::name, LinkedHashMap::new, Collectors.toList()))
                .values(),
            shares -> dataset(shares, experiment)));
    json.add(Keys.NOISE.name(), array(experiment.noise(), ResolvedConfig::noise));
    json.add(Keys.ALIGNERS.name(), array(experiment.contenders(), ResolvedConfig::contender));
    json.add(
        Keys.METRICS.name(),
        experiment.metrics().isEmpty()
            ? array(Keys.ALWAYS_MEASURED, JsonPrimitive::new)
            : array(
                experiment.metrics().entrySet(),
                column -> metric(column.getKey(), column.getValue())));
    json.addProperty(Keys.TIMEOUT.name(), Durations.format(experiment.timeout()));
    if (experiment.skipsTooLarge()) {
      json.addProperty(Keys.TOO_LARGE.name(), Keys.SKIP);
    }
    if (experiment.skipsTooSlow()) {
      json.addProperty(Keys.TOO_SLOW.name(), Keys.SKIP);
    }
    if (!experiment.expectations().isEmpty()) {
      json.add(Keys.EXPECT.name(), JsonParser.parseString(Json.line(experiment.expectations())));
    }
    return json;
  }

  private static JsonObject dataset(List<Dataset> shares, Experiment experiment) {
    Dataset dataset = shares.get(0);
    JsonObject json = new JsonObject();
    json.addProperty(Keys.DATASET_NAME.name(), dataset.name());
    if (experiment.trials(dataset) != experiment.trials()) {
      json.addProperty(Keys.TRIALS.name(), experiment.trials(dataset));
    }
    Choice generator = dataset.generator();
    if (generator != null) {
      json.addProperty(Keys.GENERATOR.name(), generator.id());
      json.asMap().putAll(values(generator.params()).asMap());
    }
    dataset.files().forEach(json::addProperty);
    dataset.reading().forEach(json::addProperty);
    if (dataset.copies() > 0) {
      json.addProperty(Keys.COPIES.name(), dataset.copies());
    } else if (dataset.isSet()) {
      IntStream.range(0, dataset.graphs().size()).mapToObj(Dataset::graphKey).forEach(json::remove);
      json.add(Keys.GRAPHS.name(), array(dataset.graphs(), JsonPrimitive::new));
    }
    if (dataset.sameNames()) {
      json.addProperty(Keys.TRUTH.name(), Keys.SAME_NAMES);
    }
    if (shares.size() > 1) {
      json.add(Keys.KNOWN.name(), array(shares, each -> new JsonPrimitive(each.knownShare())));
    } else if (dataset.knownShare() > 0) {
      json.addProperty(Keys.KNOWN.name(), dataset.knownShare());
    }
    if (!dataset.kept().isEmpty()) {
      json.add(Keys.KEEP.name(), array(dataset.kept(), JsonPrimitive::new));
    }
    if (dataset.attributes() != null) {
      json.add(Keys.ATTRIBUTES.name(), values(dataset.attributes()));
    }
    return json;
  }

  private static JsonObject noise(Noise noise) {
    JsonObject json = choice(Keys.MODEL, noise.model().id(), values(noise.model().params()));
    json.addProperty(Keys.LABEL.name(), noise.label());
    json.add(Keys.LEVELS.name(), array(noise.levels(), JsonPrimitive::new));
    return json;
  }

  private static JsonElement metric(String column, Choice metric) {
    if (column.equals(metric.id()) && metric.params().isEmpty()) {
      return new JsonPrimitive(column);
    }
    JsonObject json = choice(Keys.METRIC_ID, metric.id(), values(metric.params()));
    json.addProperty(Keys.LABEL.name(), column);
    return json;
  }

  private static JsonObject contender(Contender contender) {
    List<Method> grid = contender.grid();
    JsonObject json =
        choice(Keys.ALIGNER_ID, grid.get(0).aligner().id(), values(grid, Method::aligner));
    json.addProperty(Keys.LABEL.name(), contender.label());
    Choice refiner = grid.get(0).refiner();
    if (refiner != null) {
      json.add(
          Keys.REFINE.name(),
          choice(
              Keys.REFINER_ID,
              refiner.id(),
              values(grid, method -> Objects.requireNonNull(method.refiner()))));
    }
    if (contender.isTuned()) {
      json.addProperty(Keys.TUNE.name(), true);
    }
    if (!contender.perDataset().isEmpty()) {
      JsonObject overrides = new JsonObject();
      contender
          .perDataset()
          .forEach((name, own) -> overrides.add(name, values(own, Method::aligner)));
      json.add(Keys.PER_DATASET.name(), overrides);
      // A dataset that names another part, such as an embedder, may not take the usual one's
      // parameters.
      values(grid, Method::aligner).keySet().stream()
          .filter(
              name ->
                  !contender.methods().stream()
                      .allMatch(method -> method.aligner().params().containsKey(name)))
          .forEach(name -> json.getAsJsonObject(Keys.ALIGNER_PARAMS.name()).remove(name));
    }
    if (!contender.leftOut().isEmpty()) {
      json.add(Keys.EXCEPT.name(), array(contender.leftOut(), JsonPrimitive::new));
    }
    if (!contender.needs().isEmpty()) {
      json.add(Keys.NEEDS.name(), array(contender.needs(), need -> new JsonPrimitive(need.word())));
    }
    List<String> watch = grid.get(0).watch();
    if (watch != null) {
      json.add(Keys.WATCH.name(), array(watch, JsonPrimitive::new));
    }
    return json;
  }

  /** Leaves out the defaults that differ among the points, as those of two embedders may. */
  private static JsonObject values(List<Method> grid, Function<Method, Choice> part) {
    JsonObject json = new JsonObject();
    part.apply(grid.get(0))
        .params()
        .forEach(
            (name, first) -> {
              List<String> texts =
                  grid.stream()
                      .flatMap(method -> Stream.ofNullable(part.apply(method).params().get(name)))
                      .toList();
              List<String> distinct = texts.stream().distinct().toList();
              if (texts.size() == grid.size() && distinct.size() == 1) {
                json.add(name, value(first));
              } else if (grid.get(0).varied().contains(name + "=" + first)) {
                json.add(name, array(distinct, ResolvedConfig::value));
              }
            });
    return json;
  }

  private static JsonObject choice(Key key, String id, JsonObject params) {
    JsonObject json = new JsonObject();
    json.addProperty(key.name(), id);
    if (!params.isEmpty()) {
      json.add(Keys.ALIGNER_PARAMS.name(), params);
    }
    return json;
  }

  private static JsonObject values(Map<String, String> values) {
    JsonObject json = new JsonObject();
    values.forEach((name, text) -> json.add(name, value(text)));
    return json;
  }

  /** Writes numbers and switches bare, where they read back as the same text. */
  static JsonElement value(String text) {
    boolean bare = NUMBER.matcher(text).matches() || text.equals("true") || text.equals("false");
    return bare ? JsonParser.parseString(text) : new JsonPrimitive(text);
  }

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> writer) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }
}
