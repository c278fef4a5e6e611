package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.report.internal.Report;
import org.graphalign.store.internal.Manifest;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder was written by the first build that had its format, and must never be edited. */
class StoredFormatsTest {
  private static final Path STORED = Installation.ROOT.resolve("cli/src/test/resources/stored");

  @TempDir Path folder;

  static IntStream formats() {
    return IntStream.rangeClosed(1, Manifest.FORMAT);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void todaysRunsAreTheSameRunsInTheSameFolder(int format) throws IOException {
    Path stored = STORED.resolve("format-" + format);
    Lab lab = new Lab(folder);
    copy(STORED.resolve("inputs"), folder);
    copy(stored, lab.out());
    Files.copy(stored.resolve("config.yaml"), lab.config());
    Results then = Results.read(stored);

    Results now = lab.sweep();

    assertThat(then.manifests().get(0).format()).isEqualTo(format);
    assertThat(then.missing()).isEmpty();
    assertThat(Lab.findings(now)).isNotEmpty().isEqualTo(Lab.findings(then));
    assertThat(hashes(now)).isEqualTo(hashes(then));
    // The datasets merge. The stranger's jar is compiled anew, and so may be another plugin.
    assertThat(Results.read(List.of(stored, lab.out())).notices())
        .noneMatch(notice -> notice.contains("other data"));
  }

  private static List<String> hashes(Results results) {
    return results.runs().stream()
        .map(Run::plan)
        .map(plan -> plan.describe() + plan.known() + plan.pair() + plan.method())
        .toList();
  }

  @Test
  void theFormatsMergeIntoOneReport() {
    Results merged =
        Results.read(formats().mapToObj(format -> STORED.resolve("format-" + format)).toList());
    Report.write(merged, folder, notice -> {});

    assertThat(merged.aligners()).containsExactly("rank", "refined", "tuned", "index", "program");
    assertThat(folder.resolve("summary.md"))
        .content()
        .contains("does=rank", "1 of 1 are met", "not-applicable")
        .doesNotContain("(2)");
    assertThat(folder.resolve("plots/known-pair.svg")).isNotEmptyFile();
  }
}
