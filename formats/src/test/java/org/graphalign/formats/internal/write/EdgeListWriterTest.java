package org.graphalign.formats.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;
import org.graphalign.formats.internal.graph.GraphFiles;

class EdgeListWriterTest {
  @Property(seed = "1")
  void arcsReadBackWithoutAFlag(
      @ForAll long seed, @ForAll boolean directed, @ForAll boolean typed, @ForAll boolean numbered)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Arcs.Builder arcs = Arcs.builder().directed(directed).add(0, 0, typed ? "is a" : "", 1);
    boolean weighted = random.nextBoolean();
    for (int pair = 1; pair < 36; pair++) {
      for (String type : typed ? List.of("is a", "7", "", "#\"x") : List.of("")) {
        if ((directed || pair / 6 <= pair % 6) && random.nextInt(4) == 0) {
          arcs.add(pair / 6, pair % 6, type, weighted ? random.nextInt(-4, 5) / 2.0 : 1);
        }
      }
    }
    Graph graph = Graph.of(7, arcs.build());
    Path file = Files.createTempFile("arcs", ".tsv");
    try {
      try (Writer out = Files.newBufferedWriter(file)) {
        EdgeListWriter.writeGraph(
            NamedGraph.of(
                graph,
                IntStream.range(0, 7).mapToObj(node -> (numbered ? "" : "node ") + node).toList()),
            out);
      }
      assertThat(GraphFiles.read(file).graph()).as(Files.readString(file)).isEqualTo(graph);
    } finally {
      Files.delete(file);
    }
  }
}
