package org.graphalign.evaluation.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;

/** Spells out parameters, some of which are lists, as every combination of their values. */
final class Grid {
  private static final int MOST_POINTS = 10_000;

  private Grid() {}

  /**
   * One combination.
   *
   * @param varied the values that came from lists, as {@code name=value}
   * @param given all the values that the config gives, likewise
   */
  record Point(Choice choice, List<String> varied, List<String> given) {}

  /**
   * Expands the parameters of a plugin, which may depend on the plugins that they name.
   *
   * @param sections its parameters, of which a later section's replace an earlier one's
   */
  static List<Point> ofPlugin(Plugins plugins, PluginKind<?> kind, Value id, List<Value> sections) {
    String name = id.text();
    id.check(() -> plugins.provider(kind, name));
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    sections.forEach(section -> entries.putAll(section.entries()));
    return expand(
        sections.isEmpty() ? id : sections.get(sections.size() - 1),
        name,
        entries,
        given -> plugins.declaredParameters(kind, name, given));
  }

  static List<Point> expand(
      Value place,
      String id,
      Map<String, Value.Entry> entries,
      Function<Map<String, String>, List<Parameter<?>>> declarations) {
    Set<Point> points = new LinkedHashSet<>();
    Map<String, Value.Entry> unchecked = new HashMap<>(entries);
    for (Map<String, Value> values : combinations(place, entries)) {
      Map<String, String> texts = new LinkedHashMap<>();
      values.forEach((name, value) -> texts.put(name, value.text()));
      List<Parameter<?>> declared = place.check(() -> declarations.apply(texts));
      Fields.requireKnown(entries, id, "parameter", Fields.namesOf(declared));
      Map<String, Value.Entry> byName = new HashMap<>();
      for (Parameter<?> parameter : declared) {
        String typed = place.check(() -> parameter.nameIn(entries));
        Optional.ofNullable(entries.get(typed))
            .ifPresent(entry -> byName.put(parameter.name(), entry));
        Optional.ofNullable(unchecked.remove(typed))
            .ifPresent(entry -> entry.value().requireNoDecimalComma(parameter));
        Optional.ofNullable(values.get(typed)).ifPresent(value -> value.as(parameter));
      }
      Map<String, String> all = place.check(() -> Parameters.parse(id, declared, texts)).asMap();
      if (!points.add(
          new Point(
              new Choice(id, all),
              settings(all, byName, Value::isList),
              settings(all, byName, value -> true)))) {
        throw place.error("a list of values for " + id + " holds one twice. Keep one.");
      }
    }
    return List.copyOf(points);
  }

  /** Returns a name with the settings that tell it from its siblings. */
  static String name(String base, List<String> settings) {
    return settings.isEmpty() ? base : base + " (" + String.join(", ", settings) + ")";
  }

  private static List<String> settings(
      Map<String, String> all, Map<String, Value.Entry> entries, Predicate<Value> wanted) {
    return all.keySet().stream()
        .filter(name -> entries.containsKey(name) && wanted.test(entries.get(name).value()))
        .map(name -> name + "=" + all.get(name))
        .toList();
  }

  private static List<Map<String, Value>> combinations(
      Value place, Map<String, Value.Entry> entries) {
    List<Map<String, Value>> combinations = List.of(Map.of());
    for (Map.Entry<String, Value.Entry> entry : entries.entrySet()) {
      List<Value> items = entry.getValue().value().items();
      if ((long) combinations.size() * items.size() > MOST_POINTS) {
        throw place.error("this grid has more than " + MOST_POINTS + " points. Shorten its lists.");
      }
      List<Map<String, Value>> longer = new ArrayList<>();
      for (Map<String, Value> start : combinations) {
        for (Value item : items) {
          Map<String, Value> next = new LinkedHashMap<>(start);
          next.put(entry.getKey(), item);
          longer.add(next);
        }
      }
      combinations = longer;
    }
    return combinations;
  }
}
