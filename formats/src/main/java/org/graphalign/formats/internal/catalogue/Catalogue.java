package org.graphalign.formats.internal.catalogue;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
import java.util.stream.Stream;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Finds a dataset by its name: in the data folder, then in the user's cache, then on the web. */
public final class Catalogue {
  private static final Set<String> SIMPLE = Set.of("arenas", "hamsterster", "ppi", "facebook");

  // Such a file may be a graph, but beside another it is more likely its description or its
  // features.
  private static final Pattern OFTEN_BESIDE = Pattern.compile("(?i)\\.(json|xlsx|np[yz])\\b");

  private final List<Dataset> datasets;
  private final @Nullable Path dataDir;
  private final Path cache;
  private final @Nullable Downloader downloader;

  Catalogue(
      List<Dataset> datasets, @Nullable Path dataDir, Path cache, @Nullable Downloader downloader) {
    this.datasets = datasets;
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
        Dataset.ALL,
        dataDir,
        cacheFolder(System.getenv()),
        forbidden
            ? null
            : new Downloader(
                Duration.ofSeconds(20), Duration.ofMinutes(10), Duration.ofSeconds(1), progress));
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

  /** Returns the names that can be downloaded. */
  public List<String> names() {
    return datasets.stream().map(Dataset::name).toList();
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

  /** Returns the dataset's file, after downloading it if need be. */
  public Path fetch(String name) {
    return find(name)
        .orElseGet(
            () ->
                download(
                    datasets.stream()
                        .filter(dataset -> dataset.name().equals(name))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "there is no dataset '"
                                        + name
                                        + "' in the catalogue"
                                        + (dataDir == null ? "" : " or in " + dataDir)
                                        + "."
                                        + Suggestions.remedy(name, names())))));
  }

  private Path download(Dataset dataset) {
    Path file = cache.resolve(dataset.fileName());
    String byHand =
        " Download "
            + dataset.address()
            + " and save it as "
            + file
            + ", or as "
            + dataset.fileName()
            + " in the folder given by --data-dir.";
    if (downloader == null) {
      throw new InputException(
          "the dataset '"
              + dataset.name()
              + "' is not on this computer, and downloads are off."
              + byHand);
    }
    try {
      Path draft = Files.createTempFile(Files.createDirectories(cache), ".draft-", ".tmp");
      draft.toFile().deleteOnExit();
      try {
        downloader.download(dataset.address(), draft, arrived -> verify(dataset, arrived));
        AtomicFile.writeBytes(file, out -> Files.copy(draft, out));
        return file;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          "the dataset '"
              + dataset.name()
              + "' could not be downloaded: "
              + Downloader.reason(e)
              + "."
              + byHand,
          e);
    }
  }

  private static void verify(Dataset dataset, Path file) throws IOException {
    if (dataset.sha256() != null
        && !Hashing.sha256()
            .hashBytes(Files.readAllBytes(file))
            .toString()
            .equals(dataset.sha256())) {
      throw new IOException("what came has another SHA-256 than " + dataset.sha256());
    }
    Graph graph;
    try {
      graph = GraphFiles.read(file).graph();
    } catch (InputException e) {
      throw new IOException("what came is no graph", e);
    }
    if (graph.nodeCount() != dataset.nodes()
        || Math.abs(graph.edgeCount() - dataset.edges()) > dataset.edgeSlack()) {
      throw new IOException(
          "what came has "
              + graph.nodeCount()
              + " nodes and "
              + graph.edgeCount()
              + " edges, not "
              + dataset.nodes()
              + " and "
              + dataset.edges());
    }
  }
}
