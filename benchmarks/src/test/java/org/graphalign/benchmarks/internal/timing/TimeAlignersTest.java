package org.graphalign.benchmarks.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAlignersTest {
  @TempDir Path folder;

  private List<String> run(int status, String options) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("tree.txt"), "a b\nb c\nc d\nd e\ne f\nc g\n");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] args =
        Stream.concat(
                Stream.of("--in-process", "--data-dir", folder.toString()),
                Stream.of(options.split(" ")))
            .toArray(String[]::new);
    assertThat(TimeAligners.run(args, new PrintStream(out, true, StandardCharsets.UTF_8)))
        .isEqualTo(status);
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void printsARowForEachLevelWithItsAccuracy() throws Exception {
    List<String> lines = run(0, "--aligners regal --graphs tree --noise 0,1 --param hops=3");
    assertThat(lines).hasSize(3);
    assertThat(lines.get(1))
        .matches("regal +tree +0.0 +this( +[0-9.]+){4} +1.000( +(-|\\d+)){2} +\\d+");
    assertThat(lines.get(2)).matches("regal +tree +1.0 +this( +[0-9.]+){4} +0.\\d+ .*");
  }

  /** The other build is this one's classes without REGAL, which shows whose jars it runs on. */
  @Test
  void timesAnotherBuildOnTheSamePairs() throws Exception {
    Path lib = Files.createDirectories(folder.resolve("other/lib"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("baselines-regal"))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(lib.resolve("all.jar")), manifest).close();

    List<String> lines =
        run(
            1,
            "--aligners hubalign,regal --graphs barabasi-albert --graph-param nodes=50 --known 0.2 --against "
                + lib.getParent());

    assertThat(lines).hasSize(5);
    assertThat(lines.get(1).split(" +")[8])
        .isEqualTo(lines.get(2).split(" +")[8])
        .matches("0.\\d+");
    assertThat(lines.get(3)).contains("times as fast");
    assertThat(lines.get(4)).matches("regal +barabasi-albert +0.05 +this .*");
  }

  @ParameterizedTest
  @CsvSource({
    "--graphs lost,no graph 'lost'",
    "--graphs tree --noise 5,at most 1",
    "--graphs tree --known 2,at most 1",
    "--graphs tree --against lost,no build 'lost'",
    "--graphs tree --trials 0,at least 1",
    "--graphs tree --aligners rgal,'regal'"
  })
  void namesAMistakeBeforeItTimesAnything(String options, String message) {
    assertThatThrownBy(() -> run(2, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
