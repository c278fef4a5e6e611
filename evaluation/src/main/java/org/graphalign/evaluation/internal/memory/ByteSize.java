package org.graphalign.evaluation.internal.memory;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.api.InputException;

/** Reads and writes amounts of memory, in the powers of 1024 that the JVM and Slurm use. */
public final class ByteSize {
  public static final long MEBIBYTE = 1 << 20;
  private static final String UNITS = "kmgt";
  public static final long LEAST = 64 * MEBIBYTE;

  private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?([kmgt])(?:i?b)?");

  private ByteSize() {}

  /**
   * Reads a size such as {@code 512m}, {@code 1.5g} or {@code 16GB}.
   *
   * @param what the flag or key, for the message
   */
  public static long parse(String what, String text) {
    return read(text)
        .filter(bytes -> bytes >= LEAST)
        .orElseThrow(
            () ->
                new InputException(
                    what
                        + " must be a size from 64m to 64t, such as 512m or 16g, not '"
                        + text
                        + "'."));
  }

  /**
   * Reads a size as Slurm does, in megabytes unless it has a unit. Its 0 stands for a whole node.
   */
  public static Optional<Long> ofSlurm(String text) {
    return read(text.matches("\\d+") ? text + "m" : text).filter(bytes -> bytes > 0);
  }

  public static Optional<Long> read(String text) {
    return Optional.of(FORM.matcher(text.toLowerCase(Locale.ROOT)))
        .filter(Matcher::matches)
        .map(
            parts ->
                Double.parseDouble(parts.group(1))
                    * Math.pow(1024, UNITS.indexOf(parts.group(2)) + 1))
        .filter(bytes -> bytes <= Math.pow(1024, 4) * 64)
        .map(bytes -> ((long) (bytes / MEBIBYTE)) * MEBIBYTE);
  }

  /** Writes a size for a person. */
  public static String format(long bytes) {
    double mebibytes = (double) bytes / MEBIBYTE;
    if (mebibytes < 1024) {
      return String.format(Locale.ROOT, "%.0f MB", mebibytes);
    }
    double gibibytes = mebibytes / 1024;
    return gibibytes < 1024
        ? String.format(Locale.ROOT, "%.1f GB", gibibytes)
        : String.format(Locale.ROOT, "%.1f TB", gibibytes / 1024);
  }

  /** Writes a size as a flag takes it. */
  public static String flag(long bytes) {
    return bytes / MEBIBYTE + "m";
  }
}
