package org.graphalign.evaluation.internal.run.code;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the user's files in and below a folder. Hidden files, installed environments, plugins and
 * results are passed over. It is asked around each run, so it lists a folder again only if it has
 * changed.
 */
final class OwnFolders {
  private static final List<String> RESULT_MARKS = List.of("manifest.json", "runs.csv");
  private static final Set<String> RESULT_PARTS =
      Set.of("journal", "logs", "mappings", "plots", "previous", "slurm");

  private final Predicate<Path> wanted;
  private final int mostInASubfolder;
  private final List<Path> pluginFolders;
  private final Map<List<Object>, Listing> listings = new HashMap<>();
  private final Set<Path> cutShort = new LinkedHashSet<>();

  private record Listing(FileTime changed, List<Path> files, List<Path> folders) {}

  /**
   * Makes a finder.
   *
   * @param mostInASubfolder how many files and folders it takes, nearest first, from each subfolder
   *     of a start. So a huge one is passed quickly, and hides nothing in the others.
   */
  OwnFolders(Predicate<Path> wanted, int mostInASubfolder, List<Path> pluginFolders) {
    this.wanted = wanted;
    this.mostInASubfolder = mostInASubfolder;
    this.pluginFolders = pluginFolders;
  }

  List<Path> filesBelow(Path start) {
    Listing top = list(start, true);
    List<Path> files = new ArrayList<>(top.files());
    boolean holdsResults = holdsResults(start);
    top.folders().stream()
        .filter(folder -> !holdsResults || !RESULT_PARTS.contains(CodeFiles.name(folder)))
        .forEach(folder -> addLevels(folder, files));
    return files;
  }

  /** Returns the subfolders that were too large to be searched to their ends. */
  Set<Path> cutShort() {
    return cutShort;
  }

  /** Takes whole levels, so that one more data folder seldom changes which files are found. */
  private void addLevels(Path subfolder, List<Path> files) {
    int count = 0;
    for (List<Path> level = List.of(subfolder); !level.isEmpty(); ) {
      List<Path> found = new ArrayList<>();
      List<Path> next = new ArrayList<>();
      for (Path folder : level) {
        Listing listing = list(folder, false);
        found.addAll(listing.files());
        next.addAll(listing.folders());
        if (count + found.size() > mostInASubfolder) {
          cutShort.add(subfolder);
          return;
        }
      }
      files.addAll(found);
      count += found.size() + next.size();
      level = next;
    }
  }

  private boolean isOwn(Path folder) {
    return !CodeFiles.belongsToATool(folder) && !holdsResults(folder) && !leadsBack(folder);
  }

  private static boolean holdsResults(Path folder) {
    return RESULT_MARKS.stream().allMatch(mark -> Files.exists(folder.resolve(mark)));
  }

  private static boolean leadsBack(Path folder) {
    try {
      return Files.isSymbolicLink(folder)
          && folder.resolveSibling("").toRealPath().startsWith(folder.toRealPath());
    } catch (IOException broken) {
      return true;
    }
  }

  private Listing list(Path folder, boolean isStart) {
    try {
      FileTime changed = Files.getLastModifiedTime(folder);
      List<Object> key = List.of(folder, isStart);
      Listing known = listings.get(key);
      if (known == null || !known.changed().equals(changed)) {
        known =
            isStart || isOwn(folder)
                ? read(folder, changed)
                : new Listing(changed, List.of(), List.of());
        listings.put(key, known);
      }
      return known;
    } catch (IOException | UncheckedIOException unreadable) {
      // The program could not read it either.
      return new Listing(FileTime.fromMillis(0), List.of(), List.of());
    }
  }

  private Listing read(Path folder, FileTime changed) throws IOException {
    List<Path> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(each -> !CodeFiles.name(each).startsWith(".")).toList()) {
        if (Files.isDirectory(entry)) {
          folders.add(entry);
        } else if (Files.isRegularFile(entry) && wanted.test(entry) && !isPlugin(entry)) {
          files.add(entry);
        }
      }
    }
    return new Listing(changed, files, folders);
  }

  private boolean isPlugin(Path file) {
    return CodeFiles.name(file).endsWith(".jar")
        && pluginFolders.stream().anyMatch(file::startsWith);
  }
}
