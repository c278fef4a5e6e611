package org.graphalign.evaluation.internal.run.code;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.Method;

/**
 * Finds and hashes a method's files: those that {@code watch} lists, or else the programs that its
 * parameters name and the code in and below the scripts' folders and the config's.
 */
final class CodeSearch {
  // More than any project's own code, and few enough to look over before and after each run.
  private static final int MOST_IN_A_SUBFOLDER = 2000;

  private final Plugins plugins;
  private final Path directory;
  private final OwnFolders code;
  private final OwnFolders watched;
  private final Map<Path, Seen> seen = new HashMap<>();
  private final Map<List<Object>, Map<Path, Seen>> latest = new HashMap<>();

  /** A file at one moment. Its stamp changes even if it is written again as it was. */
  record Seen(String stamp, String sha256) {}

  CodeSearch(Plugins plugins, List<Path> pluginFolders, Path directory) {
    this.plugins = plugins;
    this.directory = directory;
    List<Path> jars =
        pluginFolders.stream().map(each -> each.toAbsolutePath().normalize()).toList();
    code = new OwnFolders(CodeFiles::isCode, MOST_IN_A_SUBFOLDER, jars);
    watched = new OwnFolders(file -> true, Integer.MAX_VALUE, List.of());
  }

  List<Path> named(Method method) {
    return method.watch() != null
        ? List.of()
        : ParameterText.of(plugins, method).stream()
            .flatMap(text -> text.programs(directory).stream())
            .distinct()
            .toList();
  }

  /** Returns the files as they were when it first looked after {@link #forget}. */
  Map<Path, Seen> files(Method method) {
    Map<Path, Seen> files = new HashMap<>();
    List<String> watch = method.watch();
    if (watch != null) {
      watch.forEach(path -> files.putAll(at(Path.of(path).normalize(), watched)));
      return files;
    }
    List<Path> named = named(method);
    Set<Path> starts = new LinkedHashSet<>(named);
    named.stream().flatMap(this::folderOfScript).forEach(starts::add);
    if (!named.isEmpty()
        || ParameterText.of(plugins, method).stream().anyMatch(ParameterText::isLine)) {
      starts.add(directory);
    }
    starts.forEach(start -> files.putAll(at(start, code)));
    return files;
  }

  /** A script that is a link finds its modules beside the file that it leads to. */
  private Stream<Path> folderOfScript(Path file) {
    try {
      Path script = Files.isSymbolicLink(file) ? file.toRealPath() : file;
      boolean isBinary =
          !CodeFiles.isScript(script)
              && !CodeFiles.startsAsScript(script)
              && Files.isExecutable(script);
      return isBinary || CodeFiles.isInstalled(script, directory)
          ? Stream.empty()
          : Stream.ofNullable(script.getParent());
    } catch (IOException gone) {
      return Stream.empty();
    }
  }

  private Map<Path, Seen> at(Path start, OwnFolders folders) {
    return latest.computeIfAbsent(
        List.of(start, folders),
        unknown -> {
          Map<Path, Seen> files = new HashMap<>();
          for (Path file : Files.isDirectory(start) ? folders.filesBelow(start) : List.of(start)) {
            look(file).ifPresent(now -> files.put(file, now));
          }
          return files;
        });
  }

  private Optional<Seen> look(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      String stamp = now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
      Seen before = seen.get(file);
      if (now.isRegularFile() && (before == null || !before.stamp().equals(stamp))) {
        seen.put(
            file, new Seen(stamp, MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString()));
      }
      return Optional.ofNullable(seen.get(file));
    } catch (IOException goneOrUnreadable) {
      return Optional.empty();
    }
  }

  void forget() {
    latest.clear();
  }

  Set<Path> cutShort() {
    return code.cutShort();
  }
}
