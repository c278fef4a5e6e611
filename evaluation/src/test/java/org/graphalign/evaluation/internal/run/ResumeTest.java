package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.StrangerJar;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.PairSize;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a folder answers from its rows, what it runs anew, and what is fair. */
class ResumeTest {
  private static final String DATA = "datasets: [{file: g.txt}]\n";
  private static final String NOISE = "noise: {levels: [0.1]}\n";

  @TempDir Path folder;

  private static String triangles(int count) {
    return IntStream.range(0, 3 * count)
        .mapToObj(node -> "n" + node + " n" + (node / 3 * 3 + (node + 1) % 3) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void onlyWhatIsNewOrChangedRuns() throws IOException {
    String base = DATA + NOISE + Lab.strangers("rank", "python3 mine.py");
    Lab lab = new Lab(folder).write("g.txt", triangles(9)).write("mine.py", "1").configure(base);
    lab.sweep();
    String rank = "rank on g, remove 0.1, trial 1";
    String script = "python3 mine.py on g, remove 0.1, trial 1";

    assertThat(lab.remaining()).isEmpty();
    assertThat(lab.configure(base + "name: other\nmetrics: [s3]\ntimeout: 5m").remaining())
        .isEmpty();
    assertThat(lab.configure(DATA + NOISE + "aligners: [stranger]").remaining()).isEmpty();
    assertThat(lab.configure(base + "trials: 2").remaining())
        .hasSize(2)
        .allMatch(run -> run.endsWith("trial 2"));
    assertThat(lab.configure(base.replace("[0.1]", "[0.2, 0.10]")).remaining())
        .hasSize(2)
        .allMatch(run -> run.contains("0.2"));
    assertThat(lab.configure(DATA + NOISE + Lab.strangers("index", "rank")).remaining())
        .containsExactly("index on g, remove 0.1, trial 1");
    assertThat(lab.configure(base.replace("does: 'rank'", "does: index")).remaining())
        .containsExactly(rank);
    assertThat(lab.configure(base + "seed: 1").remaining()).containsExactly(rank, script);
    assertThat(lab.configure(base + "metrics: [mrr]").remaining()).containsExactly(rank, script);
    assertThat(lab.configure(base.replace("g.txt", "g.txt, known: 0.5")).remaining())
        .hasSize(2)
        .allMatch(run -> run.contains("known 0.5"));
    assertThat(lab.configure(base).write("mine.py", "2").remaining()).containsExactly(script);
    assertThat(
            lab.write("mine.py", "1")
                .write("g.txt", triangles(9).replace("n0 n1", "n0 n4"))
                .remaining())
        .containsExactly(rank, script);
    assertThat(lab.write("g.txt", triangles(9)).remaining()).isEmpty();
    StrangerJar.write(lab.plugins(), "2");
    assertThat(lab.remaining()).containsExactly(rank, script);
    StrangerJar.write(lab.plugins(), "1");

    StringWriter listing = new StringWriter();
    lab.configure(DATA + NOISE + Lab.strangers("rank", "index", "boast"))
        .agenda()
        .print(new PrintWriter(listing));
    assertThat(listing.toString().replaceAll(" +", " "))
        .contains(
            "done rank on g",
            "would run index on g",
            "would not fit boast on g",
            "the limit is 512 MB");

    lab.write("out/notes.txt", "mine").fresh = true;
    lab.configure(base).sweep();
    assertThat(lab.started).containsExactly(rank, script);
    assertThat(lab.out().resolve("notes.txt")).hasContent("mine");
    try (Stream<Path> earlier = Files.list(lab.out().resolve("previous"))) {
      assertThat(Lab.findings(Results.read(earlier.findFirst().orElseThrow())))
          .isEqualTo(Lab.findings(Results.read(lab.out())));
    }
  }

  @Test
  void shardsAndOtherConfigsGiveTheSameRows() throws IOException {
    String config = Lab.GRAPH + "trials: 2\nnoise: {levels: [0.1, 0.2]}\n";
    Lab lab = new Lab(folder).configure(config + Lab.strangers("rank", "index"));
    Map<String, String> whole = Lab.findings(lab.sweep());
    assertThat(Set.copyOf(whole.values())).hasSize(8);

    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    assertThat(lab.sweep(first, new Shard(1, 2)).missing()).hasSize(4);
    assertThat(lab.started).hasSize(4).filteredOn(run -> run.startsWith("rank")).hasSize(2);
    lab.sweep(second, new Shard(2, 2));
    assertThat(Lab.findings(Results.read(List.of(first, second)))).containsExactlyEntriesOf(whole);

    lab.configure(
        config
                .replace("0.1, 0.2", "0.3, 0.2, 0.1")
                .replace("[{name", "[{generator: erdos-renyi, nodes: 30}, {name")
            + Lab.strangers("other", "index", "rank"));
    assertThat(Lab.findings(lab.sweep(folder.resolve("larger"), Shard.WHOLE)))
        .containsAllEntriesOf(whole);
  }

  @Test
  void aRealPairIsShuffledAndKeepsItsHints() throws IOException {
    Lab lab =
        new Lab(folder)
            .write("g.txt", triangles(100))
            .write("prior.txt", "n0 n0 1\nn1 n2 0.5\n")
            .write("known.txt", "n5 n5\n")
            .write("kinds.csv", "node,kind\nn0,a\nn1,b\n")
            .write("both.txt", "0 1\n1 2\n3 4\n4 5\n")
            .write("truth.txt", "0 0\n1 1\n2 2\n");
    String pair = "source: g.txt, target: g.txt, truth: same-names";
    Results results =
        lab.configure(
                """
                datasets:
                  - {name: share, %s, known: 0.1}
                  - {name: files, %s, known: known.txt, prior: prior.txt, source-attributes: kinds.csv, target-attributes: kinds.csv}
                  - {name: blind, source: g.txt, target: g.txt}
                  - {name: combined, combined: both.txt, split: 3, truth: truth.txt}
                  - {name: g, known: 0.2, attributes: {count: 3}}
                """
                        .formatted(pair, pair)
                    + NOISE
                    + Lab.strangers("index", "rank"))
            .sweep();

    List<Measurement> found =
        results.runs().stream().map(run -> run.measurement().orElseThrow()).toList();
    assertThat(results.runs().get(0).plan().noiseModel()).isEqualTo("none");
    assertThat(found.get(0).metrics().get("accuracy")).isLessThan(0.03);
    assertThat(found.get(1).diagnostics())
        .isEqualTo(Map.of("known", 30.0, "attributes", 0.0, "prior", 0.0));
    assertThat(found.get(3).diagnostics())
        .isEqualTo(Map.of("known", 1.0, "attributes", 1.0, "prior", 2.0));
    assertThat(found.get(5).metrics()).containsKey("mnc").doesNotContainKey("accuracy");
    assertThat(results.runs().get(7).result().orElseThrow().size())
        .isEqualTo(new PairSize(3, 2, 3, 2));
    assertThat(found.get(8).metrics().get("accuracy")).isLessThan(0.03);
    assertThat(found.get(9).diagnostics())
        .isEqualTo(Map.of("known", 60.0, "attributes", 3.0, "prior", 0.0));
    assertThat(lab.notices)
        .contains(
            "rank cannot use the known pairs of share, files, g.",
            "rank cannot use the prior of files.");
  }

  @Test
  void aFileThatChangesDuringTheSweepStopsIt() throws IOException {
    Lab lab =
        new Lab(folder)
            .write("g.txt", triangles(9))
            .configure(DATA + Lab.strangers("rank", "index"));
    lab.beforeEachRun = () -> lab.write("g.txt", triangles(8 + lab.started.size()));

    assertThatThrownBy(lab::sweep).hasMessageContaining("g.txt changed during the sweep");
    assertThat(Results.read(lab.out()).runs())
        .extracting(Run::isMissing)
        .containsExactly(false, true);
  }

  @Test
  void everyBadDatasetIsNamedBeforeAnythingRuns() throws IOException {
    Lab lab =
        new Lab(folder)
            .configure("datasets:\n  - arenass\n  - {file: absent.txt}\n" + Lab.strangers("rank"));

    assertThatThrownBy(lab::sweep)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "line 2: there is no dataset 'arenass'",
            "Did you mean 'arenas'?",
            "line 3: ",
            "absent.txt: there is no such file");
    assertThat(lab.out()).doesNotExist();
  }
}
