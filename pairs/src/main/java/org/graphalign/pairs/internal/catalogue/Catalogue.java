package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.common.internal.file.AtomicFile;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Format;
import org.jspecify.annotations.Nullable;

/** Finds a dataset by its name: in the data folder, then in the user's cache, then on the web. */
public final class Catalogue {
  private static final Set<String> SIMPLE = Set.of("arenas", "hamsterster", "ppi", "facebook");

  // Such a file may be a graph, but beside another it is more likely its description or its
  // features.
  private static final Pattern OFTEN_BESIDE = Pattern.compile("(?i)\\.(json|xlsx|np[yz])\\b");

  private static final int DEEPEST = 3;

  private final List<Entry> entries;
  private final @Nullable Path dataDir;
  private final Path cache;
  private final @Nullable Downloader downloader;

  Catalogue(
      List<Entry> entries, @Nullable Path dataDir, Path cache, @Nullable Downloader downloader) {
    this.entries = entries;
    this.dataDir = dataDir;
    this.cache = cache;
    this.downloader = downloader;
  }

  /** Opens the catalogue. {@code GRAPHALIGN_OFFLINE} forbids downloads as {@code offline} does. */
  public static Catalogue standard(
      @Nullable Path dataDir, boolean offline, Consumer<String> progress) {
    boolean forbidden =
        offline
            || !System.getenv().getOrDefault("GRAPHALIGN_OFFLINE", "").matches("(?i)|0|false|no");
    return new Catalogue(
        Entry.all(),
        dataDir,
        cacheFolder(System.getenv()),
        forbidden
            ? null
            : new Downloader(
                Duration.ofSeconds(20),
                Duration.ofMinutes(10),
                Duration.ofSeconds(1),
                System.getenv(),
                progress));
  }

  static Path cacheFolder(Map<String, String> environment) {
    Function<String, Optional<Path>> folder =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    return folder
        .apply("GRAPHALIGN_CACHE")
        .orElseGet(
            () ->
                folder
                    .apply("XDG_CACHE_HOME")
                    .or(() -> folder.apply("LOCALAPPDATA"))
                    .orElseGet(
                        () ->
                            folder
                                .apply("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                    .resolve("graphalign"));
  }

  /**
   * Completes the user's keys for reading a dataset. The papers' graphs are simple, whatever loops
   * and repeats a copy has, unless the user asks for more.
   */
  public static Map<String, String> reading(String name, Map<String, String> given) {
    Map<String, String> keys = new TreeMap<>(given);
    if (SIMPLE.contains(name)
        && !given.containsKey("directed")
        && !given.containsKey("type-column")) {
      keys.putIfAbsent("simple", "yes");
    }
    return keys;
  }

  /** Returns a dataset's keys for reading without those that {@link #reading} adds by itself. */
  public static Map<String, String> withoutDefaults(String name, Map<String, String> reading) {
    Map<String, String> keys = new TreeMap<>(reading);
    keys.entrySet().removeAll(reading(name, Map.of()).entrySet());
    return keys;
  }

  /** Returns the names that can be downloaded. */
  public List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }

  /** Looks for {@code NAME.<any format>}, whether or not the name can be downloaded. */
  public Optional<Path> find(String name) {
    if (dataDir != null && !Files.isDirectory(dataDir)) {
      throw new InputException(dataDir + ": there is no such folder. Check --data-dir.");
    }
    return Stream.concat(Stream.ofNullable(dataDir), Stream.of(cache))
        .flatMap(folder -> filesOf(name, folder))
        .findFirst();
  }

  private static Stream<Path> filesOf(String name, Path folder) {
    return Stream.ofNullable(folder.toFile().list())
        .flatMap(Stream::of)
        .filter(file -> file.startsWith(name + ".") && isReadable(file.substring(name.length())))
        .sorted(
            Comparator.comparing((String file) -> OFTEN_BESIDE.matcher(file).find())
                .thenComparing(Comparator.naturalOrder()))
        .map(folder::resolve)
        .filter(Files::isRegularFile);
  }

  private static boolean isReadable(String suffix) {
    String inner =
        suffix.toLowerCase(Locale.ROOT).replaceFirst("(\\.(gz|bz2|zip|tar|tgz)){1,3}$", "");
    return inner.isEmpty() || Format.isExtension(inner.substring(1));
  }

  /** Returns a graph's file, after downloading it if need be. */
  public Path fetch(String name) {
    if (isPair(name) || isSet(name)) {
      throw new InputException(
          "'"
              + name
              + "' is a "
              + (isSet(name) ? "set" : "pair")
              + " of graphs, and not one. Name it among the datasets of an experiment.");
    }
    return find(name)
        .orElseGet(
            () -> {
              Dataset graph =
                  entry(name, Dataset.class)
                      .orElseThrow(
                          () ->
                              new InputException(
                                  "there is no dataset '"
                                      + name
                                      + "' in the catalogue"
                                      + (dataDir == null ? "" : " or in " + dataDir)
                                      + "."
                                      + Suggestions.remedy(name, names())));
              return download(graph, graph.downloads().get(0), graph::verify);
            });
  }

  /** Tells whether a name stands for a real pair. A user's own graph of that name comes first. */
  public boolean isPair(String name) {
    return entry(name, RealPair.class)
        .filter(
            pair ->
                find(name).stream()
                    .allMatch(
                        file -> pair.downloads().stream().anyMatch(part -> isCopy(part, file))))
        .isPresent();
  }

  /** Returns the keys of a pair's {@link PairSpec}, after downloading its files if need be. */
  public Map<String, String> fetchPair(String name) {
    RealPair pair = entry(name, RealPair.class).orElseThrow();
    return converted(pair, pair.layout()::keys);
  }

  /**
   * Does the same, with the known pairs that its authors used.
   *
   * @throws InputException if the name has no such split
   */
  public Map<String, String> fetchPublishedSplit(String name) {
    RealPair pair =
        entry(name, RealPair.class)
            .filter(found -> found.layout().hasSplit() && isPair(name))
            .orElseThrow(
                () ->
                    new InputException(
                        "'%s' has no published split. Give 'known' as a share, or take one of %s."
                            .formatted(
                                name,
                                entries.stream()
                                    .filter(
                                        entry ->
                                            entry instanceof RealPair other
                                                && other.layout().hasSplit())
                                    .map(Entry::name)
                                    .collect(Collectors.joining(", ")))));
    return converted(
        pair,
        (files, tables) -> {
          Map<String, String> keys = new TreeMap<>(pair.layout().keys(files, tables));
          keys.put("known", tables.save("published.tsv", pair.layout().split(files)));
          return keys;
        });
  }

  /**
   * Tells whether a name stands for a set of graphs. A user's own graph of that name comes first.
   */
  public boolean isSet(String name) {
    return entry(name, RealSet.class).isPresent() && find(name).isEmpty();
  }

  /** Returns the files of a set's graphs, after downloading them if need be. */
  public List<Path> fetchSet(String name) {
    RealSet set = entry(name, RealSet.class).orElseThrow();
    return converted(
        set,
        (files, tables) -> {
          List<Path> graphs = new ArrayList<>();
          for (Path file : files) {
            graphs.add(
                Path.of(tables.save(set.graphs().get(graphs.size()) + ".txt", set.table(file))));
          }
          return graphs;
        });
  }

  /** Returns the keys for reading a set's graphs. */
  public Map<String, String> readingOfSet(String name) {
    return entry(name, RealSet.class).orElseThrow().synapses()
        ? Map.of("directed", "yes")
        : Map.of();
  }

  private interface Conversion<T> {
    T apply(List<Path> downloads, PairLayout.Converted tables) throws IOException;
  }

  private <T> T converted(Entry entry, Conversion<T> conversion) {
    String name = entry.name();
    List<Path> files =
        entry.downloads().stream()
            .map(
                part ->
                    findCopy(part)
                        .orElseGet(() -> download(entry, part, arrived -> {}))
                        .toAbsolutePath())
            .toList();
    Path folder = cache.resolve("converted").resolve(name).toAbsolutePath();
    try {
      return conversion.apply(files, (table, text) -> save(folder.resolve(table), text));
    } catch (IOException e) {
      throw new InputException(
          folder
              + ": cannot write the tables of '"
              + name
              + "' here ("
              + Words.reason(e)
              + "). Name another cache in GRAPHALIGN_CACHE.",
          e);
    }
  }

  private <T extends Entry> Optional<T> entry(String name, Class<T> kind) {
    return entries.stream()
        .filter(entry -> entry.name().equals(name) && kind.isInstance(entry))
        .map(kind::cast)
        .findFirst();
  }

  private static String save(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      AtomicFile.writeString(file, text);
    }
    return file.toString();
  }

  /** A file is known by its name and its hash, wherever in the data folder it lies. */
  private Optional<Path> findCopy(Download part) {
    List<String> names = List.of(part.baseName(), part.baseName() + ".gz");
    return Stream.concat(
            Stream.ofNullable(dataDir).flatMap(folder -> filesUnder(folder, DEEPEST)),
            Stream.of(cache.resolve(part.fileName())))
        .filter(file -> names.contains(String.valueOf(file.getFileName())) && isCopy(part, file))
        .findFirst();
  }

  private static Stream<Path> filesUnder(Path folder, int depth) {
    return Stream.ofNullable(depth == 0 ? null : folder.toFile().list())
        .flatMap(Stream::of)
        .sorted()
        .map(folder::resolve)
        .flatMap(path -> Files.isDirectory(path) ? filesUnder(path, depth - 1) : Stream.of(path));
  }

  private static boolean isCopy(Download part, Path file) {
    try {
      return Files.isRegularFile(file) && part.matches(file);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Path download(Entry entry, Download wanted, Downloader.Check check) {
    Path file = cache.resolve(wanted.fileName());
    String byHand =
        " Download "
            + wanted.addresses().get(0)
            + " and save it as "
            + file
            + ", or as "
            + wanted.baseName()
            + " in the folder given by --data-dir."
            + (entry instanceof Dataset ? "" : " Its SHA-256 must be " + wanted.sha256() + ".");
    if (downloader == null) {
      throw new InputException(
          "the dataset '"
              + entry.name()
              + "' is not on this computer, and downloads are off."
              + byHand);
    }
    try {
      Path draft = Files.createTempFile(Files.createDirectories(cache), ".draft-", ".tmp");
      draft.toFile().deleteOnExit();
      try {
        downloader.download(
            wanted,
            draft,
            arrived -> {
              if (!wanted.matches(arrived)) {
                throw new IOException("what came has another SHA-256 than " + wanted.sha256());
              }
              check.verify(arrived);
            });
        AtomicFile.writeBytes(file, out -> Files.copy(draft, out));
        return file;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          "the dataset '"
              + entry.name()
              + "' could not be downloaded: "
              + Downloader.reason(e)
              + "."
              + byHand,
          e);
    }
  }
}
