package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.internal.Permutations;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.write.MappingWriter;

/** A mapping that we wrote reads back the same. */
class MappingRoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "a", "B", "0", "7", "007", "NA", " ", ",", ";", "\"", "'", "#", "%", "//", "\t", "\n",
          "é", "中", "\\", "{", "}", "|", "source", "pp", "=", "<", "&", "1.5", "-");

  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("round-trip", "");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(seed = "2", tries = 200)
  void mappingsKeepAnyName(@ForAll long seed, @ForAll MappingWriter format) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> names =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(1, 5), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
            .limit(random.nextInt(1, 25))
            .distinct()
            .toList();
    NamedGraph<String> graph = NamedGraph.of(Graph.builder(names.size()).build(), names);
    int[] partners = Permutations.random(graph.names().size(), new SplittableRandom(seed));
    try (Writer out = Files.newBufferedWriter(file)) {
      format.write(
          IntStream.range(0, partners.length)
              .mapToObj(
                  node ->
                      new MappingWriter.Match(
                          graph.names().get(node), graph.names().get(partners[node]), 0.5))
              .toList(),
          out);
    }
    assertThat(
            PairFiles.readMapping(
                    file, ReadOptions.DETECT, new PairNames(graph, graph, 0, false), notice -> {})
                .mapping()
                .toArray())
        .as(Files.readString(file))
        .isEqualTo(partners);
  }
}
