package org.graphalign.benchmarks.internal.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureChecksTest {
  /** A path is found rightly or backwards. One answer turns it. */
  @Test
  void countsThePairsThatAnAnswerPutsRight(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("path.txt"), "a b\nb c\nc d\nd e\ne f\n");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String options = "--dataset path --noise 0 --answers 1 --trials 8 --data-dir";

    MeasureChecks.run(
        Stream.concat(Stream.of(options.split(" ")), Stream.of(folder.toString()))
            .toArray(String[]::new),
        new PrintStream(out, true, UTF_8));

    assertThat(out.toString(UTF_8).lines().skip(2).limit(8).map(line -> line.substring(2)))
        .containsOnly("6" + "\t0 (0)".repeat(3), "0" + "\t6 (5)".repeat(3));
  }
}
