package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.report.internal.Report;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notices that bear on a result stay with it. */
class StoredNoticesTest {
  private static final String CONFIG =
      """
      datasets: [{name: ring, file: g.txt, known: 0.5}]
      trials: 2
      aligners:
        - {id: stranger, label: loud, params: {does: print}}
        - {id: stranger, label: tuned, params: {does: [throw, print]}, tune: true}
      """;
  private static final List<String> EXPECTED =
      List.of(
          "ring: the copies of the graph drop its weights and repeated edges, which could give the answer away. To keep them, give 'keep: weights'.",
          "loud cannot use the known pairs of ring.",
          "tuned cannot use the known pairs of ring.",
          "loud on ring: a notice",
          "tuned on ring: a notice",
          "tuned on ring: in tuning: a notice");

  @TempDir Path folder;

  @Test
  void theyOutlastShardsResumingMeasuringAgainAndMerging() throws IOException {
    Lab lab =
        new Lab(folder)
            .write("g.txt", "a b\nb c\nc d\nd e\ne f\nf a\nb a\na b\n")
            .configure(CONFIG);
    Path other = folder.resolve("other");
    lab.sweep(lab.out(), new Shard(1, 2));
    lab.sweep(other, new Shard(2, 2));
    List<String> merged = Results.read(List.of(lab.out(), other)).warnings();

    assertThat(merged).endsWith(EXPECTED.toArray(String[]::new));
    assertThat(merged.subList(0, merged.size() - EXPECTED.size()))
        .isNotEmpty()
        .allMatch(notice -> notice.startsWith("ring: g.txt: "));
    assertThat(lab.sweep().warnings()).isEqualTo(merged);
    Results measuredAgain = lab.configure(CONFIG + "metrics: [accuracy, ceiling]").sweep();
    assertThat(lab.notices).anyMatch(notice -> notice.contains("measured again"));
    assertThat(measuredAgain.warnings()).isEqualTo(merged);

    Report.write(Results.read(lab.out()), folder, notice -> {});
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(EXPECTED.subList(1, EXPECTED.size()))
        .contains("drop its weights");
  }
}
