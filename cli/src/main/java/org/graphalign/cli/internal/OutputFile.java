package org.graphalign.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.file.AtomicFile;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.Bundle;

/**
 * A file that a command will write. It is checked before the work, and replaced only by a whole
 * result.
 */
final class OutputFile {
  private final Path path;

  OutputFile(Path path, List<Path> inputs) {
    this(path, "--out", inputs);
  }

  OutputFile(Path path, String flag, List<Path> inputs) {
    check(path, flag, inputs);
    this.path = path;
  }

  /** Refuses a path that cannot be written, or is one of the inputs. */
  static void check(Path path, String flag, List<Path> inputs) {
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder. Give " + flag + " the name of a file.");
    } else if (!Files.exists(path) && !Files.isDirectory(existing)) {
      throw new InputException(
          path + ": " + existing + " is a file, not a folder. Give another " + flag + ".");
    } else if (!Files.isWritable(existing)) {
      throw new InputException(
          path + ": you may not write to " + existing + ". Give another " + flag + ".");
    } else if (Files.isRegularFile(path)
        && inputs.stream()
            .map(input -> Bundle.of(input).file())
            .filter(Files::exists)
            .anyMatch(input -> isSame(path, input))) {
      throw new InputException(
          path + ": this is one of the inputs, and would be lost. Give another " + flag + ".");
    }
  }

  private static boolean isSame(Path path, Path input) {
    try {
      return Files.isSameFile(path, input);
    } catch (IOException e) {
      throw new InputException(input + ": it cannot be read. Check its permissions.", e);
    }
  }

  void write(AtomicFile.Content<Writer> content) {
    try {
      AtomicFile.writeText(path, content);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  static UncheckedIOException unwritable(Path path, IOException failure) {
    return new UncheckedIOException(
        path
            + ": it cannot be written ("
            + Words.reason(failure)
            + "). Close any program that shows it, and check the folder and the free space.",
        failure);
  }
}
