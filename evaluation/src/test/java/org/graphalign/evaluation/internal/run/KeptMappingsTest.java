package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.RunsCsv;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a result folder keeps of each answer, and what that saves. */
class KeptMappingsTest {
  @TempDir Path folder;

  /** Nodes 2 to 9 have that many edges, to leaves. */
  private static String stars(String prefix) {
    return IntStream.rangeClosed(2, 9)
        .boxed()
        .flatMap(
            hub ->
                IntStream.range(0, hub)
                    .mapToObj(
                        leaf -> "%s%d,%sleaf %d-%d\n".formatted(prefix, hub, prefix, hub, leaf)))
        .collect(Collectors.joining("", "source,target\n", ""));
  }

  private static Path file(Run run) {
    return run.folder().resolve(run.result().orElseThrow().mapping().orElseThrow().pairs());
  }

  private static List<String> lines(Run run) throws IOException {
    try (InputStream text = new GZIPInputStream(Files.newInputStream(file(run)))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  @Test
  void aMappingHasTheUsersNames() throws IOException {
    Results results =
        new Lab(folder)
            .write("a.csv", stars("é"))
            .write("b.csv", stars("b "))
            .configure(
                "datasets: [{name: pair, source: a.csv, target: b.csv}, {file: a.csv}]\n"
                    + Lab.strangers("rank"))
            .sweep();

    assertThat(lines(results.runs().get(0)))
        .startsWith("source\ttarget\tscore")
        .hasSize(1 + 8 + 44)
        .contains("é9\tb 9\t1.0", "é2\tb 2\t1.0");
    assertThat(lines(results.runs().get(1))).contains("é9\té9\t1.0", "é2\té2\t1.0");
    RunsCsv.write(folder, results);
    assertThat(folder.resolve("runs.csv"))
        .content()
        .contains(file(results.runs().get(0)).toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFurtherMetricCallsTheAlignerOnlyForCandidates() throws IOException {
    String config =
        Lab.GRAPH
            + """
            noise: {model: remove-nodes, levels: 0.1}
            aligners: [{id: command, params: {run: "sh ranks.sh {out} {source} {top}"}}]
            """;
    Lab lab =
        new Lab(folder)
            .write(
                "ranks.sh",
                """
                grep -qx '# nodes 60' "$2" && echo $3 >>calls
                for node in $(seq 0 59); do
                  for rank in $(seq 0 $3); do echo $node $(((node + 7 * rank) % 54)) 0.$((99 - rank)); done
                done >"$1"
                """);
    Path calls = folder.resolve("calls");

    double seconds =
        lab.configure(config).sweep().runs().get(0).measurement().orElseThrow().seconds();
    Run measuredAgain = lab.configure(config + "metrics: [ceiling]").sweep().runs().get(0);
    assertThat(measuredAgain.measurement().orElseThrow().metrics()).containsKey("ceiling");
    assertThat(measuredAgain.measurement().orElseThrow().seconds()).isEqualTo(seconds);
    assertThat(calls).hasContent("0");

    lab.configure(config + "metrics: [hits@10]").sweep();
    Results fromKept = lab.configure(config + "metrics: [hits@10, hits@5, ceiling]").sweep();
    assertThat(calls).hasContent("0\n10");
    Map<String, String> afresh = Lab.findings(lab.sweep(folder.resolve("afresh"), Shard.WHOLE));
    assertThat(Lab.findings(fromKept)).hasSize(1).isEqualTo(afresh);

    Files.delete(calls);
    Files.writeString(file(fromKept.runs().get(0)), "damaged");
    assertThat(lab.configure(config + "metrics: [hits@10, hits@5]").sweep().failed()).isEmpty();
    assertThat(calls).hasContent("10");
  }
}
