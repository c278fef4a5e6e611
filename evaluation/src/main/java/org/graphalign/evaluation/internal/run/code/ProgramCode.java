package org.graphalign.evaluation.internal.run.code;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.run.code.CodeSearch.Seen;
import org.graphalign.store.internal.Json;
import org.graphalign.store.internal.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * The code behind the outside programs of one sweep.
 *
 * <p>Only the scripts that a line names enter a run's key. The rest may be saved at any time, even
 * between the starts of two shards, which must still have one plan. So each result carries a digest
 * of the code that it was made with, and stands while that is the code on the disk.
 *
 * <p>Nothing says whether a program or its user changed a file. It is taken for the program's if it
 * appears during the sweep, or if every call of one method writes it, and at least two.
 */
public final class ProgramCode {
  private final Path directory;
  private final CodeSearch search;
  private final Map<Method, Set<Path>> planned = new HashMap<>();
  private final Map<Method, Map<Path, String>> named = new HashMap<>();
  private final Map<Path, String> atStart = new HashMap<>();
  private final Map<Method, Set<Path>> alwaysTouched = new HashMap<>();
  private final Map<List<Method>, Optional<String>> digests = new HashMap<>();
  private final Multiset<Method> ended = HashMultiset.create();
  private WrittenFiles written;

  /**
   * Hashes the code of an experiment's methods.
   *
   * @throws InputException if {@code watch} names something that is not there
   */
  public ProgramCode(Experiment experiment, Plugins plugins, List<Path> pluginFolders) {
    directory = experiment.directory().toAbsolutePath().normalize();
    search = new CodeSearch(plugins, pluginFolders, directory);
    written = new WrittenFiles(directory);
    for (Method method :
        experiment.contenders().stream().flatMap(each -> each.methods().stream()).toList()) {
      requireWatched(method, experiment.file());
      Map<Path, Seen> files = search.files(method);
      files.forEach((file, seen) -> atStart.put(file, written.countsAs(file, seen.sha256())));
      Map<Path, String> hashes = counted(files);
      planned.put(method, hashes.keySet());
      named.put(method, new TreeMap<>(Maps.filterKeys(hashes, search.named(method)::contains)));
    }
  }

  private static void requireWatched(Method method, Path config) {
    for (String path : Objects.requireNonNullElse(method.watch(), List.<String>of())) {
      if (!Files.exists(Path.of(path))) {
        throw new InputException(
            config
                + ": 'watch' names "
                + path
                + ", which is not there. Give files or folders, by their paths from the config's folder.");
      }
    }
  }

  /**
   * Returns the scripts and programs that a method names, with their hashes when it was planned.
   */
  public Map<Path, String> named(Method method) {
    return named.getOrDefault(method, Map.of());
  }

  /** Returns the hashes for a method's key. A compiled program may be built by its own line. */
  public List<String> scriptHashes(Method method) {
    return Maps.filterKeys(named(method), CodeFiles::isScript).values().stream().sorted().toList();
  }

  /** Returns the folders of which only the upper levels are searched. */
  public Set<Path> tooLargeFolders() {
    return search.cutShort();
  }

  /** Returns a digest of the methods' code as it was last seen, or null if they have none. */
  public @Nullable String digest(List<Method> methods) {
    return digests
        .computeIfAbsent(methods, unknown -> Optional.ofNullable(digestOf(counted(files(methods)))))
        .orElse(null);
  }

  /** Where the project lies is left out, so that it can move. */
  private @Nullable String digestOf(Map<Path, String> hashes) {
    String listing =
        hashes.entrySet().stream()
            .map(file -> file.getValue() + shortName(file.getKey()))
            .sorted()
            .collect(Collectors.joining("\n"));
    return hashes.isEmpty()
        ? null
        : Hashing.sha256().hashString(listing, StandardCharsets.UTF_8).toString().substring(0, 24);
  }

  private String shortName(Path file) {
    return file.startsWith(directory)
        ? directory.relativize(file).toString()
        : CodeFiles.name(file);
  }

  private Map<Path, Seen> files(List<Method> methods) {
    Map<Path, Seen> files = new HashMap<>();
    methods.forEach(method -> files.putAll(search.files(method)));
    return files;
  }

  private Map<Path, String> counted(Map<Path, Seen> files) {
    Map<Path, String> hashes = new HashMap<>();
    files.forEach((file, seen) -> hashes.put(file, written.countsAs(file, seen.sha256())));
    hashes.keySet().retainAll(atStart.keySet());
    hashes.values().removeIf(WrittenFiles.ABSENT::equals);
    return hashes;
  }

  private Map<Path, Seen> lookAgain(List<Method> methods) {
    search.forget();
    digests.clear();
    written = new WrittenFiles(directory);
    return files(methods);
  }

  /**
   * Begins to follow one call of a method.
   *
   * @param grid the methods on whose code its result depends
   */
  public Call begin(Method method, List<Method> grid, Consumer<String> notices) {
    return new Call(method, grid, notices);
  }

  /** Compares the files before and after one call. */
  public final class Call {
    private final Method method;
    private final List<Method> grid;
    private final Consumer<String> notices;
    private final int endedEarlier;
    private Map<Path, Seen> before;
    private Set<Path> touchedInWarmUp = Set.of();

    private Call(Method method, List<Method> grid, Consumer<String> notices) {
      this.method = method;
      this.grid = grid;
      this.notices = notices;
      endedEarlier = ended.count(method);
      before = lookAgain(grid);
    }

    public void warmedUp() {
      Map<Path, Seen> now = lookAgain(grid);
      touchedInWarmUp = touched(now);
      before = now;
      noteNewFiles(now);
    }

    /**
     * Returns the digest of the code that the call was made with.
     *
     * @param whole whether the program came to its end, and so wrote all that it writes
     * @throws InputException if the user has changed a script that the line names
     */
    public @Nullable String end(boolean whole) {
      Map<Path, Seen> after = lookAgain(grid);
      // Calls that overlap see the same edit of the user's, so only one of them is a witness.
      if (ended.count(method) == endedEarlier) {
        ended.add(method);
        noteOutputs(after, whole);
      }
      noteNewFiles(after);
      Map<Path, String> hashes = counted(after);
      List<Path> changed =
          grid.stream()
              .flatMap(each -> planned.getOrDefault(each, Set.of()).stream())
              .filter(file -> !Objects.equals(hashes.get(file), atStart.get(file)))
              .toList();
      changed.forEach(this::objectTo);
      // A new file is not counted, and changed code may well have come to use it.
      boolean known =
          hashes.equals(counted(before))
              && (changed.isEmpty() || atStart.keySet().containsAll(after.keySet()));
      return known ? digestOf(hashes) : RunResult.UNKNOWN_CODE;
    }

    private Set<Path> touched(Map<Path, Seen> now) {
      return now.keySet().stream()
          .filter(file -> !Objects.equals(now.get(file), before.get(file)))
          .collect(Collectors.toSet());
    }

    private void noteOutputs(Map<Path, Seen> after, boolean whole) {
      Set<Path> touched = touched(after);
      String writer =
          Hashing.sha256()
              .hashUnencodedChars(Json.line(List.copyOf(method.parts().values())))
              .toString();
      Set<Path> twice = new HashSet<>(alwaysTouched.getOrDefault(method, touchedInWarmUp));
      twice.retainAll(touched);
      after.forEach(
          (file, seen) -> {
            String was = atStart.getOrDefault(file, WrittenFiles.ABSENT);
            // A file that is only touched, or written again as it was, may as well stay watched.
            if (twice.contains(file) && !seen.sha256().equals(was)) {
              written.writtenBy(writer, file, was);
            }
          });
      if (whole) {
        written.wroteOnly(writer, touched);
        alwaysTouched.put(method, alwaysTouched.containsKey(method) ? twice : touched);
      }
    }

    private void noteNewFiles(Map<Path, Seen> now) {
      now.forEach(
          (file, seen) -> {
            if (!atStart.containsKey(file)) {
              written.appeared(file, seen.sha256());
            }
          });
      try {
        written.save();
      } catch (IOException readOnly) {
        notices.accept(
            "cannot note in "
                + directory
                + " which files the programs write, so their runs may be done again. List their code under 'watch'.");
      }
    }

    private void objectTo(Path changed) {
      boolean mayBeOutput =
          alwaysTouched.values().stream().anyMatch(files -> files.contains(changed));
      if (!mayBeOutput && named(method).containsKey(changed) && CodeFiles.isScript(changed)) {
        throw new InputException(
            changed
                + " changed during the sweep. The finished runs are kept: run the command again to go on with the new file.");
      }
      notices.accept(
          changed
              + " changed during the sweep. Run the command again afterwards, so that all runs have the same code. If that file does not matter, list those that do under 'watch'.");
    }
  }
}
