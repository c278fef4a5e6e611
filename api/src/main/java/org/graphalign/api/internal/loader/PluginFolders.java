package org.graphalign.api.internal.loader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.InputException;

/**
 * Sorts the jars in plugin folders into plugins and their libraries. A jar that lists a provider is
 * a plugin. The other jars beside it, and those in {@code lib}, are its libraries. Each other
 * subfolder is read in the same way, which keeps two plugins' libraries apart.
 */
final class PluginFolders {
  private static final String LIBRARIES = "lib";
  private static final String BEFORE_SHADING = "original-";

  private final Set<Path> seen = new HashSet<>();
  private final List<PluginJar> plugins = new ArrayList<>();
  private final Consumer<String> problems;

  private PluginFolders(Consumer<String> problems) {
    this.problems = problems;
  }

  static List<PluginJar> read(List<Path> folders, Consumer<String> problems) {
    PluginFolders reader = new PluginFolders(problems);
    for (Path folder : folders) {
      try {
        reader.readWithSubfolders(folder);
      } catch (IOException | UncheckedIOException unreadable) {
        throw new InputException(
            folder + ": cannot read this plugin folder. Give a folder that holds jar files.",
            unreadable);
      }
    }
    return reader.plugins;
  }

  private void readWithSubfolders(Path folder) throws IOException {
    int before = plugins.size();
    List<Path> unused = new ArrayList<>(readOne(folder));
    for (Path entry : list(folder)) {
      if (Files.isDirectory(entry) && Files.isReadable(entry) && !entry.endsWith(LIBRARIES)) {
        unused.addAll(readOne(entry));
      }
    }
    if (plugins.size() == before) {
      for (Path jar : unused) {
        problems.accept(
            jar
                + " holds no plugin. List its provider in a file such as META-INF/services/"
                + AlignerProvider.class.getName()
                + ".");
      }
    }
  }

  /** Adds one folder's plugins, and returns its jars that are none. */
  private List<Path> readOne(Path folder) throws IOException {
    if (!seen.add(folder.toRealPath())) {
      return List.of();
    }
    List<PluginJar> found = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    for (PluginJar jar : openJars(folder)) {
      if (jar.services().isEmpty()) {
        others.add(jar.file());
      } else {
        found.add(jar);
      }
    }
    List<Path> libraries = new ArrayList<>(others);
    if (!found.isEmpty() && Files.isDirectory(folder.resolve(LIBRARIES))) {
      openJars(folder.resolve(LIBRARIES)).forEach(jar -> libraries.add(jar.file()));
    }
    found.forEach(jar -> plugins.add(jar.with(libraries)));
    return others;
  }

  private List<PluginJar> openJars(Path folder) throws IOException {
    List<PluginJar> jars = new ArrayList<>();
    for (Path file : list(folder)) {
      if (holdsCode(file)) {
        try {
          jars.add(PluginJar.read(file));
        } catch (IOException | IllegalArgumentException | SecurityException damaged) {
          // A class loader would pass over it in silence.
          problems.accept(
              "%s is left out: it is no readable jar (%s). Build or copy it again."
                  .formatted(file, damaged.getMessage()));
        }
      }
    }
    return jars;
  }

  /** Passes over the by-products of a Maven build, and the "._" files that macOS adds to copies. */
  private static boolean holdsCode(Path file) {
    String name = file.getFileName().toString();
    boolean replaced =
        name.startsWith(BEFORE_SHADING)
            && Files.exists(file.resolveSibling(name.substring(BEFORE_SHADING.length())));
    return name.endsWith(".jar")
        && !name.matches("\\..*|.*-(sources|javadoc)\\.jar")
        && !replaced
        && !Files.isDirectory(file);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
