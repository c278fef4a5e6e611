package org.graphalign.formats.internal.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file, and the part of it that a path such as {@code pair.mat:H} names.
 *
 * @param part a matrix, an array, a sheet or a graph, or nothing for the whole file
 */
public record Bundle(Path file, Optional<String> part) {
  private static final Pattern AS_TYPED = Pattern.compile("(?s)(.{2,}):([^/\\\\]+)");
  private static final Pattern AS_PATH = Pattern.compile("(?s)(.+)[:\\\\]([^/\\\\]+)");

  /** Splits a path, unless a file has that very name. */
  public static Bundle of(Path path) {
    Matcher split = AS_PATH.matcher(path.toString());
    return split.matches() && !Files.exists(path) && Files.isRegularFile(Path.of(split.group(1)))
        ? new Bundle(Path.of(split.group(1)), Optional.of(split.group(2)))
        : new Bundle(path, Optional.empty());
  }

  /** Makes a path of what the user typed. Windows allows no colon, so a backslash stands in. */
  public static Path path(String text) {
    return Path.of(
        File.separatorChar == '\\' ? AS_TYPED.matcher(text).replaceFirst("$1\\\\$2") : text);
  }

  /** Tells whether the file exists, whatever part of it is named. */
  public static boolean exists(Path path) {
    return Files.exists(of(path).file());
  }
}
