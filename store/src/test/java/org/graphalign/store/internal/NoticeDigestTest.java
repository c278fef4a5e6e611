package org.graphalign.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoticeDigestTest {
  private static Run run(String aligner, String dataset, int trial, Notice... notices) {
    RunResult result =
        new RunResult(
            "",
            Status.FAILED,
            null,
            null,
            "",
            null,
            new Conditions("", "", 1, null, 1, 1),
            "",
            null,
            null,
            List.of(notices),
            null,
            null);
    return new Run(
        new PlannedRun("", "", "", dataset, "shake", 0.1, trial, aligner, 0.0),
        Optional.of(result),
        Path.of(""));
  }

  @Test
  void runsThatSayTheSameShareALine() {
    Notice lossy = new Notice("the signs are lost", true);

    assertThat(
            NoticeDigest.ofRuns(
                List.of(
                    run("one", "g", 1, lossy, new Notice("off by 0.5", false)),
                    run("one", "g", 2, lossy, new Notice("off by 1e-3", false)),
                    run("one", "g", 3, lossy),
                    run("two", "g", 1, lossy, new Notice("off by 2", false)),
                    run("one", "h", 1, new Notice("off by 7", false)))))
        .containsExactly(
            "The noise 'shake' on g: the signs are lost",
            "one on g (2 of 3 runs), h, for example: off by 0.5",
            "two on g: off by 2");
  }

  @Test
  void aTalkativeAlignerCrowdsOutNoOther() {
    Notice[] chatter =
        IntStream.range(1, 90)
            .mapToObj(length -> new Notice("a".repeat(length), false))
            .toArray(Notice[]::new);

    assertThat(
            NoticeDigest.ofRuns(
                List.of(run("one", "g", 1, chatter), run("two", "g", 1, new Notice("b", false)))))
        .hasSize(22)
        .endsWith("one gave further notices, which are in the runs' logs.", "two on g: b");
  }
}
