package org.graphalign.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.internal.Suggestions;
import org.jspecify.annotations.Nullable;

/** Checked, immutable values for a plugin's parameters, with the defaults filled in. */
public final class Parameters {
  private final Map<String, String> values;

  private Parameters(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Checks a user's values, read by their {@code toString()}, against the declared parameters.
   *
   * @param owner what the parameters belong to, for messages
   * @throws InputException if a name is unknown, a value is not allowed, or a required one is
   *     missing
   */
  public static Parameters parse(String owner, List<Parameter<?>> declared, Map<String, ?> given) {
    List<String> names =
        declared.stream()
            .flatMap(each -> Stream.of(each.name(), each.fullName()))
            .distinct()
            .toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            owner + " has no parameter '" + name + "'." + Suggestions.remedy(name, names));
      }
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : declared) {
      values.put(parameter.name(), canonical(owner, parameter, given.get(parameter.nameIn(given))));
    }
    return new Parameters(values);
  }

  private static <T> String canonical(
      String owner, Parameter<T> parameter, @Nullable Object given) {
    if (given != null) {
      return parameter.format(parameter.parse(given.toString()));
    }
    return parameter.format(
        parameter
            .defaultValue()
            .orElseThrow(
                () ->
                    new InputException(
                        owner
                            + " needs the parameter '"
                            + parameter.name()
                            + "': "
                            + parameter.help())));
  }

  /** Returns the value of a parameter that the plugin's descriptor declares. */
  public <T> T get(Parameter<T> parameter) {
    String text = values.get(parameter.name());
    if (text == null) {
      throw new IllegalArgumentException(
          "the descriptor does not declare the parameter '" + parameter.name() + "'");
    }
    return parameter.parse(text);
  }

  /**
   * Returns the values for the plugin that a {@linkplain Parameter#plugin plugin-valued parameter}
   * names, under the names that it declares. Its provider's estimates take these.
   */
  public Parameters ofPart(Parameter<?> part) {
    String prefix = part.name() + ".";
    Map<String, String> own = new LinkedHashMap<>(values);
    values.forEach(
        (name, value) -> {
          if (name.startsWith(prefix)) {
            own.put(name.substring(prefix.length()), value);
          }
        });
    return new Parameters(own);
  }

  /** Returns every value by name, each in one canonical spelling. */
  public Map<String, String> asMap() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
