package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.matrix.MatReader;
import org.graphalign.pairs.internal.PairSpec;
import org.jspecify.annotations.Nullable;

/**
 * How the files that a pair's authors published are read.
 *
 * @param source the source's variable in a MAT file
 */
record PairLayout(
    Kind kind, @Nullable String source, @Nullable String target, @Nullable Features features) {
  private static final String PAIRS = "source\ttarget";

  enum Kind {
    /** Two edge lists in which equal names are partners. */
    SAME_NAMES,
    /** Two files of triples, and the true pairs. */
    TRIPLES,
    /** Two files of triples, the true pairs to find, and those that the authors took as known. */
    SPLIT_TRIPLES,
    /** The arcs of a whole nervous system, and then a table of each cell's side and pair. */
    LEFT_AND_RIGHT,
    /** One MAT file with both graphs. */
    MAT,
    /** Two edge lists, a prior, and for each graph a table of its nodes' groups. */
    GROUPS
  }

  /** Keeps a table that no reader could take from the downloads as they are. */
  @FunctionalInterface
  interface Converted {
    /** Returns the table's path. */
    String save(String name, String text) throws IOException;
  }

  /** What the features in a MAT file are. */
  enum Features {
    NUMBERS,
    ONE_HOT_LOCATION
  }

  /** Returns the keys of a {@link PairSpec}, given the downloads in the entry's order. */
  Map<String, String> keys(List<Path> files, Converted converted) throws IOException {
    String first = files.get(0).toString();
    String second = files.get(Math.min(1, files.size() - 1)).toString();
    return switch (kind) {
      case SAME_NAMES -> Map.of("source", first, "target", second, "truth", PairSpec.SAME_NAMES);
      case TRIPLES, SPLIT_TRIPLES ->
          Map.of(
              "source",
              first,
              "target",
              second,
              "truth",
              converted.save("truth.tsv", joined(PAIRS, files.subList(2, files.size()))),
              "columns",
              "1,3",
              "type-column",
              "2",
              "directed",
              "yes");
      case LEFT_AND_RIGHT ->
          Map.of(
              "combined",
              first,
              "combined-attributes",
              second,
              "split",
              "hemisphere=L,R",
              "truth-attribute",
              "pair",
              "directed",
              "yes");
      case MAT -> inMat(files.get(0), converted);
      case GROUPS ->
          Map.of(
              "source",
              first,
              "target",
              second,
              "prior",
              files.get(2).toString(),
              "truth",
              converted.save(
                  "truth.tsv", joined("protein\tgroup", files.subList(3, files.size()))));
    };
  }

  /** Tells whether the downloads say which true pairs their authors took as known. */
  boolean hasSplit() {
    return kind == Kind.MAT || kind == Kind.SPLIT_TRIPLES;
  }

  /** Returns those pairs as a table. */
  String split(List<Path> files) {
    return kind == Kind.MAT
        ? table(knownIn(files.get(0)))
        : joined(PAIRS, files.subList(3, files.size()));
  }

  private static String joined(String header, List<Path> parts) {
    return parts.stream()
        .map(part -> InputFile.read(part, ReadOptions.DETECT, file -> file.bytes().readAllBytes()))
        .map(lines -> new String(lines, StandardCharsets.UTF_8).strip())
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private Map<String, String> inMat(Path file, Converted converted) throws IOException {
    Map<String, String> keys =
        new TreeMap<>(Map.of("truth", converted.save("truth.tsv", truthIn(file))));
    for (String side : List.of("source", "target")) {
      String variable = Objects.requireNonNull(side.equals("source") ? source : target);
      keys.put(side, part(file, variable).toString());
      String key = side + "-attributes";
      Path columns = part(file, variable + "_node_feat");
      if (features != null) {
        keys.put(
            key,
            features == Features.NUMBERS
                ? columns.toString()
                : converted.save(key + ".tsv", locations(matrix(columns))));
      }
    }
    return keys;
  }

  /** The truth is the list {@code gnd}, together with the known pairs. */
  private static String truthIn(Path file) {
    Entries list = matrix(part(file, "gnd"));
    double[] sources = list.denseColumn(0);
    double[] targets = list.denseColumn(1);
    return table(
        Stream.concat(
            IntStream.range(0, sources.length)
                .mapToObj(row -> (int) sources[row] + "\t" + (int) targets[row]),
            knownIn(file)));
  }

  /** The authors marked the known pairs in {@code H}, which has a row for each target node. */
  private static Stream<String> knownIn(Path file) {
    Entries known = matrix(part(file, "H"));
    return IntStream.range(0, known.size())
        .mapToObj(entry -> (known.column(entry) + 1) + "\t" + (known.row(entry) + 1));
  }

  private static String table(Stream<String> pairs) {
    return pairs.distinct().collect(Collectors.joining("\n", PAIRS + "\n", "\n"));
  }

  private static String locations(Entries oneHot) {
    return IntStream.range(0, oneHot.size())
        .mapToObj(entry -> (oneHot.row(entry) + 1) + "\tplace" + (oneHot.column(entry) + 1))
        .collect(Collectors.joining("\n", "node\tlocation\n", "\n"));
  }

  private static Path part(Path file, String variable) {
    return Bundle.path(file + ":" + variable);
  }

  private static Entries matrix(Path part) {
    return InputFile.read(part, ReadOptions.DETECT, MatReader::read);
  }
}
