package org.graphalign.store.internal;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.graphalign.common.internal.file.AtomicFile;
import org.graphalign.common.internal.file.OwnFiles;
import org.graphalign.common.internal.text.Words;

/**
 * The two ways in which a result folder changes: a file is replaced whole, or gains whole lines.
 */
public final class StoreFiles {
  private StoreFiles() {}

  /** Replaces a file, so that a reader sees the old text or the new. */
  static void replace(Path file, String text) {
    try {
      AtomicFile.writeString(file, text);
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  /** Replaces a file that {@link ResultFiles} has found room for, and lists it as ours. */
  public static void replace(Path folder, String name, String text) {
    Path file = folder.resolve(name);
    try {
      new OwnFiles(folder).record(name, bytesOf(text), () -> replace(file, text));
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  static ByteSource bytesOf(String text) {
    return ByteSource.wrap(text.getBytes(StandardCharsets.UTF_8));
  }

  private static UncheckedIOException cannotWrite(Path file, IOException failure) {
    return new UncheckedIOException(
        file
            + ": cannot write this file ("
            + Words.reason(failure)
            + "). Close any program that shows it, and check the disk's space and permissions.",
        failure);
  }

  /** Appends all of the text, or on a full disk none of it. */
  static void append(Path file, String text, boolean durable) throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
      long before = channel.size();
      try {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        if (durable) {
          channel.force(false);
        }
      } catch (IOException failure) {
        channel.truncate(before);
        throw failure;
      }
    }
  }
}
