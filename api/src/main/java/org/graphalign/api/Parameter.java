package org.graphalign.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphalign.api.internal.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, typed option with its name, default, range and help. Declare it once, as a constant
 * beside the algorithm, and read it with {@link Parameters#get}.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9._-]*");

  private final String name;
  private final String fullName;
  private final Class<T> type;
  private final @Nullable T defaultValue;
  private final String help;
  private final Domain domain;

  private record Domain(
      double minimum, boolean excludesMinimum, double maximum, @Nullable PluginKind<?> kind) {
    Domain(@Nullable PluginKind<?> kind) {
      this(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, kind);
    }

    boolean contains(Object value) {
      if (value instanceof Number number) {
        double x = number.doubleValue();
        return Double.isFinite(x) && (excludesMinimum ? x > minimum : x >= minimum) && x <= maximum;
      }
      return true;
    }
  }

  private Parameter(
      String name, Class<T> type, @Nullable T defaultValue, String help, Domain domain) {
    this(name, name, type, defaultValue, help, domain);
  }

  private Parameter(
      String name,
      String fullName,
      Class<T> type,
      @Nullable T defaultValue,
      String help,
      Domain domain) {
    this.name = name;
    this.fullName = fullName;
    this.type = type;
    this.defaultValue = defaultValue;
    this.help = help;
    this.domain = domain;
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'" + name + "' is no valid parameter name; use letters, digits and ._-");
    }
    if (defaultValue != null && !domain.contains(defaultValue)) {
      throw new IllegalArgumentException("the default of '" + name + "' is not " + allowedValues());
    }
  }

  /** Declares a whole number. */
  public static Parameter<Integer> integer(String name, int defaultValue, String help) {
    return new Parameter<>(name, Integer.class, defaultValue, help, new Domain(null));
  }

  /** Declares a finite number. */
  public static Parameter<Double> real(String name, double defaultValue, String help) {
    return new Parameter<>(name, Double.class, defaultValue, help, new Domain(null));
  }

  /** Declares a switch. */
  public static Parameter<Boolean> flag(String name, boolean defaultValue, String help) {
    return new Parameter<>(name, Boolean.class, defaultValue, help, new Domain(null));
  }

  /** Declares free text. */
  public static Parameter<String> text(String name, String defaultValue, String help) {
    return new Parameter<>(name, String.class, defaultValue, help, new Domain(null));
  }

  /** Declares a choice among an enum's constants, which users write in lower case with hyphens. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue, String help) {
    return new Parameter<>(
        name, defaultValue.getDeclaringClass(), defaultValue, help, new Domain(null));
  }

  /**
   * Declares the id of another plugin, which is then injected as {@code @Named(name)}. Users set
   * that plugin's parameters in the same list as this one's, as {@code name.parameter}, or without
   * the prefix where no other parameter has that name.
   */
  public static Parameter<String> plugin(
      String name, PluginKind<?> kind, String defaultId, String help) {
    return new Parameter<>(name, String.class, defaultId, help, new Domain(kind));
  }

  /** Returns this parameter without a default, so that the user must set it. */
  public Parameter<T> required() {
    return new Parameter<>(name, type, null, help, domain);
  }

  /** Returns this number with a lower bound that is allowed. */
  public Parameter<T> atLeast(double minimum) {
    return bounded(minimum, false, domain.maximum());
  }

  /** Returns this number with a lower bound that is not allowed itself. */
  public Parameter<T> above(double minimum) {
    return bounded(minimum, true, domain.maximum());
  }

  /** Returns this number with an upper bound that is allowed. */
  public Parameter<T> atMost(double maximum) {
    return bounded(domain.minimum(), domain.excludesMinimum(), maximum);
  }

  private Parameter<T> bounded(double minimum, boolean excludesMinimum, double maximum) {
    if (!Number.class.isAssignableFrom(type)) {
      throw new IllegalStateException("'" + name + "' is no number, so it has no bounds");
    }
    return new Parameter<>(
        name, type, defaultValue, help, new Domain(minimum, excludesMinimum, maximum, null));
  }

  /** Returns the name that users type. */
  public String name() {
    return name;
  }

  /**
   * Returns the other name that users may type. For a parameter of a {@linkplain #plugin part}, as
   * {@link Plugins#declaredParameters} lists it, that is one such as {@code embedder.window}.
   */
  public String fullName() {
    return fullName;
  }

  /** Returns this parameter as one of the plugin that the owner names. */
  Parameter<T> under(Parameter<?> owner, boolean keepsShortName) {
    String full = owner.fullName + "." + name;
    return new Parameter<>(keepsShortName ? name : full, full, type, defaultValue, help, domain);
  }

  /**
   * Returns the name by which these values set this parameter, or else its own.
   *
   * @throws InputException if they use both of its names
   */
  public String nameIn(Map<String, ?> given) {
    if (!given.containsKey(fullName)) {
      return name;
    } else if (!fullName.equals(name) && given.containsKey(name)) {
      throw new InputException(
          "'" + name + "' and '" + fullName + "' are one parameter. Keep one.");
    }
    return fullName;
  }

  /** Returns the class of its values. */
  public Class<T> type() {
    return type;
  }

  /** Returns the default, or nothing if the parameter is required. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns the help text. */
  public String help() {
    return help;
  }

  /** Returns the lower bound, or negative infinity. */
  public double minimum() {
    return domain.minimum();
  }

  /** Tells whether the lower bound itself is refused. */
  public boolean excludesMinimum() {
    return domain.excludesMinimum();
  }

  /** Returns the upper bound, or positive infinity. */
  public double maximum() {
    return domain.maximum();
  }

  /** Returns a choice's words, or none for other parameters. */
  public List<String> choices() {
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants()).map(this::format).toList()
        : List.of();
  }

  /** Returns the kind of plugin that this parameter names, if it names one. */
  public Optional<PluginKind<?>> pluginKind() {
    return Optional.ofNullable(domain.kind());
  }

  /** Describes the values in plain words, such as "a whole number, at least 1". */
  public String allowedValues() {
    if (type.isEnum()) {
      return "one of " + String.join(", ", choices());
    }
    if (type == Boolean.class) {
      return "true or false";
    }
    if (type == String.class) {
      return domain.kind() == null ? "text" : "the id of any " + domain.kind();
    }
    return (type == Integer.class ? "a whole number" : "a number")
        + (Double.isFinite(minimum())
            ? (excludesMinimum() ? ", above " : ", at least ") + plain(minimum())
            : "")
        + (Double.isFinite(maximum()) ? ", at most " + plain(maximum()) : "");
  }

  /** Writes a value as a user would, so that {@link #parse} reads it back. */
  public String format(T value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value instanceof Double number ? plain(number) : value.toString();
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /**
   * Reads a value as a user wrote it.
   *
   * @throws InputException if it is of the wrong type or out of range
   */
  public T parse(String text) {
    Object value = type == String.class ? text : convert(text.strip());
    if (value == null || !domain.contains(value)) {
      throw new InputException(
          "parameter '"
              + name
              + "' must be "
              + allowedValues()
              + ", not '"
              + text
              + "'."
              + Suggestions.didYouMean(text, choices()));
    }
    return type.cast(value);
  }

  private @Nullable Object convert(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (type.isEnum()) {
      int index = choices().indexOf(word);
      return index < 0 ? null : type.getEnumConstants()[index];
    }
    if (type == Boolean.class) {
      return word.equals("true") || word.equals("false") ? Boolean.valueOf(word) : null;
    }
    try {
      BigDecimal number = new BigDecimal(text);
      if (type == Integer.class) {
        return number.intValueExact();
      }
      return number.doubleValue();
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return null;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
