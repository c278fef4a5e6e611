package org.graphalign.evaluation.internal.config;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.api.InputException;

/** Reads and writes lengths of time. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\G ?(\\d{1,9}(?:\\.\\d+)?) ?(ms|min|sec|d|h|m|s)");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}-)?\\d{1,4}:\\d\\d:\\d\\d");
  private static final Pattern SLURM = Pattern.compile("(\\d{1,9}-)?\\d{1,9}(:\\d{1,9}){0,2}");
  private static final Pattern UNLIMITED = Pattern.compile("(?i)0|-1|unlimited|infinite");
  private static final Map<String, Integer> MILLIS =
      Map.of(
          "ms",
          1,
          "s",
          1000,
          "sec",
          1000,
          "m",
          60_000,
          "min",
          60_000,
          "h",
          3_600_000,
          "d",
          86_400_000);
  private static final Duration LONGEST = Duration.ofDays(3650);

  private Durations() {}

  /** Reads {@code 90s}, {@code 10m}, {@code 1h30m}, {@code 2d} or Slurm's {@code D-HH:MM:SS}. */
  static Duration parse(String what, String text) {
    String spelled = text.strip().toLowerCase(Locale.ROOT);
    if (CLOCK.matcher(spelled).matches()) {
      spelled = withUnits(spelled);
    }
    double millis = 0;
    int end = 0;
    for (Matcher part = PART.matcher(spelled); part.find(); end = part.end()) {
      millis +=
          Double.parseDouble(part.group(1)) * Objects.requireNonNull(MILLIS.get(part.group(2)));
    }
    if (end < spelled.length() || millis < 1 || millis > LONGEST.toMillis()) {
      throw new InputException(
          "'"
              + what
              + "' must be a time with its unit, such as 90s, 10m, 1h30m or 2d, not '"
              + text
              + "'.");
    }
    return Duration.ofMillis(Math.round(millis));
  }

  /** Also reads every form that {@code sbatch --time} does. No limit is zero. */
  static Duration parseAsSlurm(String what, String text) {
    String spelled = text.strip();
    return UNLIMITED.matcher(spelled).matches()
        ? Duration.ZERO
        : parse(what, SLURM.matcher(spelled).matches() ? withUnits(spelled) : text);
  }

  /** Slurm's first number counts days before a dash, hours before two colons, and else minutes. */
  private static String withUnits(String clock) {
    String[] numbers = clock.split("[-:]", -1);
    String units = clock.contains("-") ? "dhms" : numbers.length == 3 ? "hms" : "ms";
    return IntStream.range(0, numbers.length)
        .mapToObj(at -> numbers[at] + units.charAt(at))
        .collect(Collectors.joining());
  }

  /** Writes a time as a config would. */
  public static String format(Duration time) {
    String text = time.toString().substring("PT".length());
    return text.toLowerCase(Locale.ROOT);
  }
}
