package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.report.internal.Report;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only Windows locks an open file, so a folder takes its place, which cannot be written either. */
class LockedFilesTest {
  @TempDir Path folder;

  private static void lock(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.createDirectories(file);
  }

  @Test
  void aSweepCarriesOnAndCatchesUpWhenRunsCsvIsClosed() throws IOException {
    Lab lab = new Lab(folder).configure(Lab.GRAPH + "trials: 5\n" + Lab.strangers("rank"));
    Path table = lab.out().resolve("runs.csv");
    List<String> beforeTheLastRun = new ArrayList<>();
    lab.beforeEachRun =
        () -> {
          try {
            if (lab.started.size() == 2) {
              lock(table);
            } else if (lab.started.size() == 4) {
              Files.delete(table);
            } else if (lab.started.size() == 5) {
              beforeTheLastRun.addAll(Files.readAllLines(table));
              lock(table);
            }
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };

    assertThat(Lab.findings(lab.sweep())).hasSize(5);
    assertThat(beforeTheLastRun).hasSize(1 + 4);
    assertThat(lab.notices)
        .singleElement()
        .asString()
        .contains("runs.csv is locked", "graphalign report");
  }

  @Test
  void aLockedTableOrPlotLeavesTheRestOfTheReport() throws IOException {
    Lab lab =
        new Lab(folder)
            .configure(Lab.GRAPH + "noise: {levels: [0, 0.1]}\n" + Lab.strangers("rank"));
    lock(lab.out().resolve("runs.csv"));
    lock(lab.out().resolve("summary.csv"));
    lock(lab.out().resolve("plots/runtime-nodes.pdf"));
    Results results = lab.sweep();
    Report.write(results, lab.out(), lab.notices::add);

    assertThat(lab.notices).hasSize(3).allMatch(notice -> notice.contains("is locked"));
    assertThat(lab.out().resolve("report.html")).isNotEmptyFile();
    assertThat(lab.out().resolve("plots/runtime-nodes.png")).isNotEmptyFile();
  }
}
