package org.graphalign.evaluation.internal.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.graph.GraphFile;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.pairs.internal.PairSpec;
import org.graphalign.pairs.internal.SetSpec;
import org.graphalign.store.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Where graphs come from: a generator, one file, several files, or else the catalogue.
 *
 * @param place the config's file and line, for messages
 * @param files absolute paths by their keys
 * @param reading how to read the graphs' files, by the keys of their readers
 * @param attributes the settings of generated node attributes, if they are wanted
 * @param sameNames whether nodes of the same name are true partners
 * @param knownShare the share of the truth that aligners are told
 * @param keep what the config wants the copies of a file to keep, if anything
 * @param dropped what those copies lose, if anything; known once the file is read
 */
public record Dataset(
    String name,
    String place,
    @Nullable Choice generator,
    Map<String, String> files,
    Map<String, String> reading,
    @Nullable Map<String, String> attributes,
    boolean sameNames,
    double knownShare,
    @Nullable List<String> keep,
    @Nullable List<String> dropped) {

  /** Ends the name of a published split that stands beside random ones. */
  static final String BESIDE_SHARES = " (known=published)";

  /** Returns its name in the catalogue. */
  public String entry() {
    return name.endsWith(BESIDE_SHARES)
        ? name.substring(0, name.length() - BESIDE_SHARES.length())
        : name;
  }

  /** Tells whether the known pairs are to be those that a catalogue pair's authors used. */
  public boolean wantsPublishedSplit() {
    return Keys.PUBLISHED.equals(reading.get(Keys.KNOWN.name()));
  }

  /** Returns the same graphs with those known pairs. */
  Dataset withPublishedSplit(String newName) {
    Map<String, String> options = new TreeMap<>(reading);
    options.put(Keys.KNOWN.name(), Keys.PUBLISHED);
    return new Dataset(
        newName, place, generator, files, options, attributes, sameNames, 0, keep, dropped);
  }

  public List<String> kept() {
    return keep == null ? List.of() : keep;
  }

  public Optional<Path> file(Key key) {
    return Optional.ofNullable(files.get(key.name())).map(Path::of);
  }

  /** Tells whether this is two given graphs, to which no noise is added. */
  public boolean isRealPair() {
    return file(Keys.SOURCE).isPresent() || file(Keys.COMBINED).isPresent();
  }

  /** Tells whether its graphs are all given, as a pair or a set, so that no noise is added. */
  public boolean isReal() {
    return isRealPair() || !graphs().isEmpty();
  }

  /** Tells whether this is a set of graphs: given ones, or noisy copies of one. */
  public boolean isSet() {
    return copies() > 0 || !graphs().isEmpty();
  }

  /** Returns how many noisy copies make its set, or 0. */
  public int copies() {
    return Integer.parseInt(reading.getOrDefault(Keys.COPIES.name(), "0"));
  }

  /** Returns the files of a given set, or none. */
  List<String> graphs() {
    return IntStream.iterate(0, at -> files.containsKey(graphKey(at)), at -> at + 1)
        .mapToObj(at -> Objects.requireNonNull(files.get(graphKey(at))))
        .toList();
  }

  static String graphKey(int place) {
    return Keys.GRAPHS.name() + " " + place;
  }

  /**
   * Returns the catalogue's set, whose names are the truth and whose keys the config's own
   * override.
   */
  public Dataset withSet(List<Path> graphs, Map<String, String> keys) {
    if (attributes != null || keep != null || copies() > 0) {
      throw new InputException(
          "'%s' is a set of real graphs. Leave out 'copies', 'keep' and 'attributes', which are for one graph."
              .formatted(name));
    }
    Map<String, String> paths = new TreeMap<>();
    graphs.forEach(graph -> paths.put(graphKey(paths.size()), graph.toString()));
    return new Dataset(
        name, place, null, paths, overridden(keys), null, true, knownShare, null, null);
  }

  private Map<String, String> overridden(Map<String, String> keys) {
    Map<String, String> options = new TreeMap<>(keys);
    if (reading.containsKey("undirected")) {
      options.remove("directed");
    }
    options.putAll(reading);
    return options;
  }

  /** Tells whether there are known pairs that are no share of the truth. */
  public boolean hasOwnKnownPairs() {
    return file(Keys.KNOWN).isPresent() || reading.containsKey(Keys.KNOWN.name());
  }

  public boolean isPartial() {
    return PairSpec.isPartial(reading);
  }

  public boolean hasAnnotations() {
    return file(Keys.SOURCE_ANNOTATIONS).isPresent();
  }

  /** Returns the attribute within whose values nodes are paired. */
  public Optional<String> nodeType() {
    return Optional.ofNullable(reading.get(Keys.NODE_TYPE.name()));
  }

  /** Tells whether the graph's file has yet to be found by the dataset's name. */
  public boolean isNameOnly() {
    return generator == null && files.isEmpty();
  }

  /** Reads the one graph of a dataset that is no pair. */
  public GraphFile readGraph() {
    Path file = file(Keys.FILE).orElseThrow();
    return GraphFiles.read(file, ReadOptions.parse(reading, List.of(file)));
  }

  /** Returns a real pair as its reader takes it. */
  public PairSpec pairSpec() {
    return PairSpec.parse(keys(), Path.of(""));
  }

  /** Returns a given set as its reader takes it. */
  public SetSpec setSpec() {
    return SetSpec.parse(graphs(), List.of(), keys());
  }

  private Map<String, String> keys() {
    Map<String, String> keys = new HashMap<>(files);
    keys.putAll(reading);
    if (sameNames) {
      keys.put(Keys.TRUTH.name(), Keys.SAME_NAMES);
    }
    if (knownShare > 0) {
      keys.put(Keys.KNOWN.name(), Numbers.plain(knownShare));
    }
    return keys;
  }

  /** Returns the catalogue's pair, whose keys the config's own override. */
  public Dataset withPair(Map<String, String> keys) {
    if (attributes != null || keep != null || copies() > 0) {
      throw new InputException(
          "'%s' is a real pair, and '%s' is for the copies of one graph. Leave it out."
              .formatted(
                  name,
                  copies() > 0
                      ? Keys.COPIES.name()
                      : (keep == null ? Keys.ATTRIBUTES : Keys.KEEP).name()));
    }
    Map<String, String> paths = new TreeMap<>(keys);
    boolean byNames = paths.remove(Keys.TRUTH.name(), Keys.SAME_NAMES);
    Map<String, String> options = new TreeMap<>(paths);
    paths.keySet().retainAll(Keys.FILES);
    options.keySet().removeAll(paths.keySet());
    Map<String, String> all = overridden(options);
    all.remove(Keys.KNOWN.name(), Keys.PUBLISHED);
    return new Dataset(name, place, null, paths, all, null, byNames, knownShare, null, null);
  }

  public Dataset withFile(Path file, Map<String, String> options) {
    return new Dataset(
        name,
        place,
        null,
        Map.of(Keys.FILE.name(), file.toAbsolutePath().toString()),
        options,
        attributes,
        false,
        knownShare,
        keep,
        null);
  }

  public Dataset withDropped(List<String> lost) {
    return new Dataset(
        name,
        place,
        generator,
        files,
        reading,
        attributes,
        sameNames,
        knownShare,
        keep,
        lost.isEmpty() ? null : lost);
  }

  /**
   * Returns what decides its pairs, to be hashed as JSON. That leaves out nulls, so copies that
   * lose nothing have one hash in every release.
   *
   * @param contents the files' hashes, by their keys
   */
  public Dataset placeless(Map<String, String> contents, Map<String, String> options) {
    return new Dataset(
        name, "", generator, contents, options, attributes, sameNames, knownShare, null, dropped);
  }
}
