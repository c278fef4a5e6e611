package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

/** How the files that a pair's authors published are read. */
@FunctionalInterface
interface PairLayout {
  /** Returns the keys of a {@link PairSpec}, given the downloads in the entry's order. */
  Map<String, String> keys(List<Path> files, Converted converted) throws IOException;

  /** Keeps a table that no reader could take from the downloads as they are. */
  @FunctionalInterface
  interface Converted {
    /** Returns the table's path. */
    String save(String name, String text) throws IOException;
  }

  /** What the features in a MAT file are. */
  enum Features {
    NONE,
    NUMBERS,
    ONE_HOT_LOCATION
  }

  /** Two edge lists in which equal names are partners. */
  static PairLayout sameNames() {
    return (files, converted) ->
        Map.of(
            "source",
            files.get(0).toString(),
            "target",
            files.get(1).toString(),
            "truth",
            PairSpec.SAME_NAMES);
  }

  /** Two files of triples, and then those whose lines together are the truth. */
  static PairLayout triples() {
    return (files, converted) -> {
      StringBuilder truth = new StringBuilder("source\ttarget\n");
      for (Path part : files.subList(2, files.size())) {
        byte[] lines =
            InputFile.read(part, ReadOptions.DETECT, file -> file.bytes().readAllBytes());
        truth.append(new String(lines, StandardCharsets.UTF_8).strip()).append('\n');
      }
      return Map.of(
          "source",
          files.get(0).toString(),
          "target",
          files.get(1).toString(),
          "truth",
          converted.save("truth.tsv", truth.toString()),
          "columns",
          "1,3",
          "type-column",
          "2",
          "directed",
          "yes");
    };
  }

  /** The arcs of a whole nervous system, and then a table of each cell's side and pair. */
  static PairLayout leftAndRight() {
    return (files, converted) ->
        Map.of(
            "combined",
            files.get(0).toString(),
            "combined-attributes",
            files.get(1).toString(),
            "split",
            "hemisphere=L,R",
            "truth-attribute",
            "pair",
            "directed",
            "yes");
  }

  /**
   * One MAT file with both graphs. The truth is its list {@code gnd}, together with the pairs that
   * its authors marked as known in {@code H}, which has a row for each target node.
   */
  static PairLayout mat(String source, String target, Features features) {
    return (files, converted) -> {
      Path file = files.get(0);
      Map<String, String> keys =
          new TreeMap<>(
              Map.of("simple", "yes", "truth", converted.save("truth.tsv", truthIn(file))));
      for (Map.Entry<String, String> side : Map.of("source", source, "target", target).entrySet()) {
        keys.put(side.getKey(), part(file, side.getValue()).toString());
        String key = side.getKey() + "-attributes";
        Path columns = part(file, side.getValue() + "_node_feat");
        if (features != Features.NONE) {
          keys.put(
              key,
              features == Features.NUMBERS
                  ? columns.toString()
                  : converted.save(key + ".tsv", locations(matrix(columns))));
        }
      }
      return keys;
    };
  }

  private static String truthIn(Path file) {
    Entries list = matrix(part(file, "gnd"));
    double[] sources = list.denseColumn(0);
    double[] targets = list.denseColumn(1);
    Entries known = matrix(part(file, "H"));
    return Stream.concat(
            IntStream.range(0, sources.length)
                .mapToObj(row -> (int) sources[row] + "\t" + (int) targets[row]),
            IntStream.range(0, known.size())
                .mapToObj(entry -> (known.column(entry) + 1) + "\t" + (known.row(entry) + 1)))
        .distinct()
        .collect(Collectors.joining("\n", "source\ttarget\n", "\n"));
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
