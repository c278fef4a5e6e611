package org.graphalign.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Mapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptMappingTest {
  private static final KeptMapping.Names NAMES =
      new KeptMapping.Names(List.of("a\tb", "\"007\"", "none"), List.of("x\ny", "", " é "));

  @TempDir Path folder;

  private KeptMapping keep() throws IOException {
    Candidates ranked =
        Candidates.builder(3, 3).add(0, 2, 0.9).add(0, 0, 0.1).add(1, 1, 0.5).build();
    Alignment answer =
        Alignment.builder(Mapping.of(new int[] {2, 1, Mapping.NONE}, 3))
            .probabilities(new double[] {0.1 + 0.2, 1e-300, 0})
            .candidates(ranked)
            .build();
    return KeptMapping.write(folder, "k", answer, NAMES);
  }

  @Test
  void anAnswerComesBackWithEveryDigitUnderAnyNames() throws IOException {
    Alignment read = keep().read(folder, NAMES, 2).build();

    assertThat(read.mapping().toArray()).containsExactly(2, 1, Mapping.NONE);
    assertThat(List.of(read.score(0), read.score(1))).containsExactly(0.1 + 0.2, 1e-300);
    assertThat(read.scoresAreProbabilities()).isTrue();
    assertThat(read.candidates().orElseThrow().target(0, 1)).isZero();
    assertThat(keep().read(folder, NAMES, 1).build().candidates().orElseThrow().count(0)).isOne();
  }

  @Test
  void anAnswerToAnotherPairIsRefused() {
    KeptMapping.Names others = new KeptMapping.Names(NAMES.source(), List.of("p", "q", "r"));
    assertThatThrownBy(() -> keep().read(folder, others, 2))
        .hasMessageContaining("a node that the pair lacks");
  }
}
