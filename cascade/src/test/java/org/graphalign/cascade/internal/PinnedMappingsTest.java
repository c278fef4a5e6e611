package org.graphalign.cascade.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the mappings and scores of release 0.1.0 while the code is rearranged. */
class PinnedMappingsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0.1, false, 1973043579",
    "2, 0.15, false, -1951499773",
    "4, 0.25, false, 1493911981",
    "2, 0.2, true, 1388394948"
  })
  void isUnchanged(int edgesPerNode, double noise, boolean hinted, int hash) {
    Graph graph = Samples.scaleFree(400, edgesPerNode, 1);
    if (hinted) {
      double[] sizes = new SplittableRandom(1).ints(400, 0, 4).asDoubleStream().toArray();
      graph = graph.withNodeAttributes(List.of(Attribute.numeric("size", sizes)));
    }
    Alignment alignment =
        Samples.align(
            AlignmentProblem.of(
                Samples.thinned(graph, noise, 1), Samples.thinned(graph, noise, 2)));
    List<Long> scores =
        IntStream.range(0, 400).mapToObj(node -> Math.round(100 * alignment.score(node))).toList();
    assertThat(31 * alignment.mapping().hashCode() + scores.hashCode()).isEqualTo(hash);
  }
}
