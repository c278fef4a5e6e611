package org.graphalign.evaluation.internal.run.code;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.graphalign.common.internal.file.AtomicFile;
import org.graphalign.store.internal.Json;
import org.jspecify.annotations.Nullable;

/**
 * The files that look like code but that a program wrote. Each counts as what it was before that.
 * The list lies beside the config, so that all result folders and shards go by the same one.
 */
final class WrittenFiles {
  static final String NAME = ".graphalign-written.json";
  static final String ABSENT = "";

  private final Path directory;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Map<String, Entry> asRead;

  /**
   * One file.
   *
   * @param countsAs its hash before it was written, or {@link #ABSENT}
   * @param writer the method that writes it in every call; if none does, it appeared in a sweep
   * @param sha256 what appeared. It may have been the user's, so any later change counts.
   */
  private record Entry(String countsAs, @Nullable String writer, @Nullable String sha256) {}

  private record Content(@Nullable Map<String, Entry> files) {}

  WrittenFiles(Path directory) {
    this.directory = directory;
    try {
      Content content = Json.parse(Files.readString(directory.resolve(NAME)), Content.class);
      if (content != null && content.files() != null) {
        entries.putAll(content.files());
      }
    } catch (IOException | JsonParseException none) {
      // Then every file counts as it is.
    }
    entries.values().removeIf(entry -> entry == null || entry.countsAs() == null);
    asRead = new TreeMap<>(entries);
  }

  String countsAs(Path file, String sha256) {
    Entry entry = entries.isEmpty() ? null : entries.get(name(file));
    return entry != null && (entry.writer() != null || sha256.equals(entry.sha256()))
        ? entry.countsAs()
        : sha256;
  }

  void appeared(Path file, String sha256) {
    add(file, new Entry(ABSENT, null, sha256));
  }

  void writtenBy(String writer, Path file, String countsAs) {
    add(file, new Entry(countsAs, writer, null));
  }

  private void add(Path file, Entry entry) {
    entries.merge(name(file), entry, (old, newer) -> old.writer() != null ? old : newer);
  }

  /** Forgets what a method was thought to write in every call, but left alone in this one. */
  void wroteOnly(String writer, Set<Path> touched) {
    entries
        .entrySet()
        .removeIf(
            entry ->
                writer.equals(entry.getValue().writer())
                    && !touched.contains(directory.resolve(entry.getKey()).normalize()));
  }

  void save() throws IOException {
    if (!entries.equals(asRead)) {
      AtomicFile.writeString(directory.resolve(NAME), Json.pretty(new Content(entries)));
    }
  }

  /** A file of the project keeps its name when the project moves. */
  private String name(Path file) {
    return Objects.equals(directory.getRoot(), file.getRoot())
        ? directory.relativize(file).toString()
        : file.toString();
  }
}
