package org.graphalign.store.internal;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The record of finished runs, from which all else in a folder can be written again. Each process
 * appends JSON lines to a file of its own, since a network file system cannot append for two hosts
 * at once. A line that a crash cut short is passed over, and nothing is ever written after it.
 */
final class Journal {
  static final String FOLDER = "journal";
  private static final String SUFFIX = ".jsonl";

  private final Path file;
  private final Map<String, String> environment;

  /** A line holds the writer's environment, which comes first, or a run. */
  private record Line(@Nullable Map<String, String> environment, @Nullable RunResult run) {}

  Journal(Path folder, Map<String, String> environment) {
    String unique = UUID.randomUUID().toString().substring(0, 8);
    this.file = folder.resolve(FOLDER).resolve(timestamp() + "-" + unique + SUFFIX);
    this.environment = environment;
  }

  /** Returns the time in a form that suits file names and sorts by age. */
  static String timestamp() {
    return DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT)
        .withZone(ZoneOffset.UTC)
        .format(Instant.now());
  }

  /** Returns once the result is on the disk. */
  void append(RunResult result) throws IOException {
    String header = "";
    if (!Files.exists(file)) {
      Files.createDirectories(file.resolveSibling(""));
      header = Json.line(new Line(environment, null)) + "\n";
    }
    StoreFiles.append(file, header + Json.line(new Line(null, result)) + "\n", true);
  }

  /** Reads every journal of a folder. */
  static List<RunResult> lines(Path folder) {
    List<RunResult> results = new ArrayList<>();
    Path journals = folder.resolve(FOLDER);
    if (!Files.isDirectory(journals)) {
      return results;
    }
    try (Stream<Path> files = Files.list(journals)) {
      for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX)).sorted().toList()) {
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            .lines()
            .flatMap(line -> parse(line).stream())
            .forEach(results::add);
      }
    } catch (IOException unreadable) {
      throw new InputException(
          journals
              + ": cannot read the finished runs ("
              + unreadable
              + "). Check the folder's permissions.",
          unreadable);
    }
    return results;
  }

  private static Optional<RunResult> parse(String text) {
    try {
      return Optional.ofNullable(Json.parse(text, Line.class))
          .map(Line::run)
          .filter(Journal::isWhole);
    } catch (JsonParseException cutShort) {
      return Optional.empty();
    }
  }

  private static boolean isWhole(RunResult result) {
    return Stream.of(
                result.key(),
                result.status(),
                result.message(),
                result.conditions(),
                result.finished())
            .allMatch(Objects::nonNull)
        && (result.status() == Status.OK) == (result.measurement() != null);
  }
}
