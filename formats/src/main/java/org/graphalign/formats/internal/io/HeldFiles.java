package org.graphalign.formats.internal.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Files that exist only in memory. While a thread holds them, {@link InputFile} reads them under
 * their names, so a command takes them wherever it takes a path.
 */
public final class HeldFiles {
  private static final ThreadLocal<Map<String, byte[]>> HELD = ThreadLocal.withInitial(Map::of);

  private HeldFiles() {}

  public static <T> T during(Map<String, byte[]> contents, Supplier<T> work) {
    HELD.set(contents);
    try {
      return work.get();
    } finally {
      HELD.remove();
    }
  }

  static Optional<byte[]> find(Path path) {
    return Optional.ofNullable(HELD.get().get(path.toString()));
  }
}
