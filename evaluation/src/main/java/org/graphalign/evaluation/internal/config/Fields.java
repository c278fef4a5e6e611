package org.graphalign.evaluation.internal.config;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.api.Parameter;
import org.graphalign.api.internal.Suggestions;

/** The values of one section of a config, whose keys have been checked against its declaration. */
final class Fields {
  private final Map<String, Value.Entry> entries;

  Fields(Value value, Form.Section section) {
    entries = value.entries();
    requireKnown(entries, section.what(), "key", section.keys().stream().map(Key::name).toList());
    for (Key key : section.keys()) {
      if (key.isRequired() && !entries.containsKey(key.name())) {
        throw value.error(section.what() + " needs the key '" + key.name() + "'. " + key.help());
      }
    }
  }

  /** Takes a section whose keys are not all known, so that the rest can be checked too. */
  Fields(Value value) {
    entries = value.entries();
  }

  private Fields(Map<String, Value.Entry> entries) {
    this.entries = entries;
  }

  /** Takes a bare value as a section with one key. */
  static Fields of(Key key, Value value) {
    return new Fields(Map.of(key.name(), new Value.Entry(value, value)));
  }

  static void requireKnown(
      Map<String, Value.Entry> entries, String owner, String noun, Collection<String> known) {
    entries.forEach(
        (name, entry) -> {
          if (!known.contains(name)) {
            String remedy =
                name.contains(":")
                    ? " Put a space after the colon."
                    : Suggestions.remedy(name, known);
            throw entry.key().error(owner + " has no " + noun + " '" + name + "'." + remedy);
          }
        });
  }

  /** Returns all the names by which these parameters may be set. */
  static List<String> namesOf(List<Parameter<?>> parameters) {
    return parameters.stream()
        .flatMap(each -> Stream.of(each.name(), each.fullName()))
        .distinct()
        .toList();
  }

  Optional<Value> find(Key key) {
    return find(key.name());
  }

  Optional<Value> find(String name) {
    return Optional.ofNullable(entries.get(name)).map(Value.Entry::value);
  }

  /** Returns the value of a key that is required. */
  Value get(Key key) {
    return find(key).orElseThrow();
  }

  <T> T get(Parameter<T> parameter) {
    return find(parameter.name())
        .map(value -> value.as(parameter))
        .or(parameter::defaultValue)
        .orElseThrow();
  }

  /** Returns the entries that set these parameters. */
  Map<String, Value.Entry> only(List<Parameter<?>> parameters) {
    Map<String, Value.Entry> chosen = new LinkedHashMap<>(entries);
    chosen.keySet().retainAll(namesOf(parameters));
    return chosen;
  }

  /** Returns the other fields. */
  Fields without(List<Parameter<?>> parameters) {
    Map<String, Value.Entry> rest = new LinkedHashMap<>(entries);
    rest.keySet().removeAll(namesOf(parameters));
    return new Fields(rest);
  }
}
