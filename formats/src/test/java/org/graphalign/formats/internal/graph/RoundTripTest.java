package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;
import org.graphalign.formats.internal.samples.Samples;
import org.graphalign.formats.internal.write.EdgeListWriter;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;

/** Random graphs, written by us and by JGraphT, read back the same. */
class RoundTripTest {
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

  private static NamedGraph<String> randomGraph(long seed, List<String> pieces) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> names =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(1, 5), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
            .limit(random.nextInt(1, 25))
            .distinct()
            .toList();
    Graph.Builder graph = Graph.builder(names.size());
    boolean weighted = random.nextBoolean();
    for (int edge = random.nextInt(40); edge > 0; edge--) {
      graph.addEdge(
          random.nextInt(names.size()),
          random.nextInt(names.size()),
          weighted ? random.nextInt(1, 4000) / (random.nextBoolean() ? 1000.0 : 1) : 1);
    }
    return NamedGraph.of(graph.build(), names);
  }

  private void assertReadsBack(NamedGraph<String> graph) throws IOException {
    assertThat(Samples.shown(GraphFiles.read(file).named()))
        .as(Files.readString(file))
        .isEqualTo(Samples.shown(graph));
  }

  @Property(seed = "1", tries = 200)
  void edgeListsKeepAnyName(@ForAll long seed, @ForAll boolean numbered) throws IOException {
    NamedGraph<String> graph = randomGraph(seed, numbered ? List.of("0", "1", "2") : PIECES);
    try (Writer out = Files.newBufferedWriter(file)) {
      EdgeListWriter.writeGraph(graph, out);
    }
    assertReadsBack(graph);
  }

  @Property(seed = "3", tries = 60)
  void readsWhatJGraphTWrites(@ForAll long seed, @ForAll @IntRange(max = 2) int format)
      throws IOException {
    NamedGraph<String> graph =
        randomGraph(seed, List.of("a", "0", "7", " ", ",", "#", "[", "}", "--", "NA"));
    org.jgrapht.Graph<String, DefaultWeightedEdge> copy = graph.toJGraphT();
    try (Writer out = Files.newBufferedWriter(file)) {
      if (format == 0) {
        GraphMLExporter<String, DefaultWeightedEdge> exporter = new GraphMLExporter<>(name -> name);
        exporter.setExportEdgeWeights(true);
        exporter.exportGraph(copy, out);
      } else if (format == 1) {
        GmlExporter<String, DefaultWeightedEdge> exporter = new GmlExporter<>();
        exporter.setParameter(GmlExporter.Parameter.EXPORT_VERTEX_LABELS, true);
        exporter.setParameter(GmlExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
        exporter.exportGraph(copy, out);
      } else {
        DOTExporter<String, DefaultWeightedEdge> exporter =
            new DOTExporter<>(name -> '"' + name + '"');
        exporter.setEdgeAttributeProvider(
            edge -> Map.of("weight", DefaultAttribute.createAttribute(copy.getEdgeWeight(edge))));
        exporter.exportGraph(copy, out);
      }
    }
    assertReadsBack(graph);
  }
}
