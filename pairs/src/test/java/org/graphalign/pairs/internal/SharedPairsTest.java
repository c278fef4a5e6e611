package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphalign.formats.internal.samples.Samples.shared;

import java.nio.file.Path;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;

class SharedPairsTest {
  @Test
  void theAuthorsCombinedFileSplitsAndItsPickleIsTheTruth() {
    LoadedPair pair =
        PairFiles.load(
            PairSpec.parse(
                Samples.keys(
                    "combined=arenas_combined_edges.txt truth=arenas_edges-mapping-permutation.txt"),
                shared("inputs/gemslab")));
    Mapping truth = pair.truth().orElseThrow().mapping();
    Graph target = pair.target().graph();
    assertThat(truth.matchedCount()).isEqualTo(1135).isEqualTo(target.nodeCount());
    Graph kept = pair.source().graph().renumber(truth.toArray());
    target.forEachEdge((u, v, edge) -> assertThat(kept.hasEdge(u, v)).isTrue());
    assertThat(kept.edgeCount() - target.edgeCount()).isEqualTo(302);
  }

  @Test
  void aRectangularSmatIsAPrior() {
    LoadedPair pair =
        PairFiles.load(
            PairSpec.parse(
                Samples.keys("source=A.smat target=B.smat prior=L.smat"),
                shared("datasets/pairs/lcsh2wiki-small")));
    assertThat(pair.problem().prior().orElseThrow().size()).isEqualTo(16952);
  }

  @Test
  void aPartialTruthIsRefusedWhenTheGraphsAreSwapped() {
    Path folder = shared("datasets/pairs/acm-dblp");
    LoadedPair pair =
        PairFiles.load(
            PairSpec.parse(Samples.keys("source=acm.txt target=dblp.txt truth=truth.txt"), folder));
    assertThat(pair.truth().orElseThrow().mapping().matchedCount()).isEqualTo(6325);
    assertThatThrownBy(
            () ->
                PairFiles.load(
                    PairSpec.parse(
                        Samples.keys("source=dblp.txt target=acm.txt truth=truth.txt"), folder)))
        .hasMessageContaining("other way round");
  }
}
