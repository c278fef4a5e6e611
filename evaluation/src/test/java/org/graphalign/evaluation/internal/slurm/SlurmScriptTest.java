package org.graphalign.evaluation.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigReader;
import org.graphalign.evaluation.internal.config.SlurmSettings;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.evaluation.internal.run.RunOptions;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a config's {@code slurm} section asks of Slurm. The forms are those of sbatch's manual. */
class SlurmScriptTest {
  @TempDir Path folder;

  private Lab lab(String settings) throws IOException {
    return new Lab(folder)
        .configure(
            Lab.GRAPH
                + "trials: 4\naligners: [regal]\nslurm:\n  "
                + settings.replace("; ", "\n  "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time: 30 | --time=00:30:00
          time: 30:00 | --time=00:30:00
          time: 90:5 | --time=01:30:05
          time: 36:00:00 | --time=1-12:00:00
          time: 2-12 | --time=2-12:00:00
          time: 2-12:30 | --time=2-12:30:00
          time: 2-1:2:3 | --time=2-01:02:03
          time: 1h30m | --time=01:30:00
          time: UNLIMITED | --time=00:00:00
          memory: 4000 | --mem=4000M
          max-running: 2 | --array=1-4%2
          cpus: 2; options: [-c 3] | --cpus-per-task=3
          memory: 1g; options: [--mem=0] | --mem=0
          """)
  void aSettingBecomesOneLineOfTheScript(String settings, String line) throws IOException {
    Lab lab = lab(settings);
    RunOptions options =
        new RunOptions(lab.out(), List.of(), 1, 1, MemoryLimit.of("1g"), Shard.WHOLE, false, false);
    String script = new Submission(lab.plan(), options, Path.of("graphalign"), List.of()).script();

    assertThat(
            script.lines().filter(text -> text.contains(line.substring(0, line.indexOf('=') + 1))))
        .containsExactly("#SBATCH " + line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cpus: 2; memory: 1g | 2 | 1024
          options: [--cpus-per-task=8, --mem-per-cpu=2G] | 8 | 16384
          cpus: 2; options: [--cpus-per-task 3, --mem-per-cpu 10] | 3 | 30
          memory: 1g; options: [-c2, -c4, --mem=3000] | 4 | 3000
          memory: 1g; options: [--mem=0, --cpus-per-gpu=4] | 1 |
          """)
  void optionsSetTheThreadsAndTheMemoryToo(String settings, int cpus, Long megabytes)
      throws IOException {
    SlurmSettings read = ConfigReader.read(lab(settings).config(), Plugins.load()).slurm();

    assertThat(read.cpus()).isEqualTo(cpus);
    assertThat(read.shardBytes().map(bytes -> bytes >> 20).orElse(null)).isEqualTo(megabytes);
  }
}
