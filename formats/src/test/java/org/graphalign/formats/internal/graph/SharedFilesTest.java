package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphalign.formats.internal.samples.Samples.shared;

import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedFilesTest {
  @ParameterizedTest
  @CsvSource({
    "arenas.mtx,1133,5451,0",
    "hamsterster.txt,2426,16630,0",
    "ppi.mat,3890,37845,894",
    "facebook.txt,4039,88234,0",
    "euroroad.txt,1174,1417,0",
    "netscience.txt,379,914,0",
    "celegans.txt,453,2025,0",
    "astroph.txt.gz,17903,195004,58"
  })
  void datasetsHaveTheirPublishedSizes(String file, int nodes, int edges, int loops) {
    GraphFile read = GraphFiles.read(shared("datasets/" + file));
    assertThat(read.graph().nodeCount()).isEqualTo(nodes);
    assertThat(read.graph().edgeCount()).isEqualTo(edges);
    assertThat(read.dropped().selfLoops()).isEqualTo(loops);
    assertThat(read.graph().arcs().isDirected()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gml", "gw", "xml"})
  void theRatIsOneGraphInFourFormats(String extension) {
    GraphFile list = GraphFiles.read(shared("inputs/rat-ppi/rat.el"));
    GraphFile other = GraphFiles.read(shared("inputs/rat-ppi/rat." + extension));
    assertThat(other.graph()).isEqualTo(list.graph()).hasToString("Graph(1657 nodes, 2330 edges)");
    assertThat(other.named().names()).isEqualTo(list.named().names());
  }

  @Test
  void theMatFileHasTheDegreesOfItsRenumberedEdgeList() {
    assertThat(degrees("datasets/ppi.mat")).isEqualTo(degrees("datasets/ppi-edges.txt"));
  }

  private static int[] degrees(String file) {
    Graph graph = GraphFiles.read(shared(file)).graph();
    return IntStream.range(0, graph.nodeCount()).map(graph::degree).sorted().toArray();
  }
}
