package org.graphalign.evaluation.internal.run.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which changes of an outside program's files run it again, and which stop a sweep. */
@DisabledOnOs(OS.WINDOWS)
class ProgramCodeTest {
  private static final String ANSWER = "echo 0 0 >\"$1\"\n";
  private static final String PAST_WARM_UP =
      "grep -qx '# nodes 60' \"${1%/*}/source.txt\" || exit 0\n";

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void makeAProject() throws IOException {
    lab = new Lab(folder.resolve("project")).write("al.sh", ANSWER).write("helper.py", "1");
  }

  private static String config(String line, String keys) {
    return Lab.GRAPH
        + "aligners:\n  - stranger\n  - {id: command, label: mine, params: {run: \"%s\"}%s}\n"
            .formatted(line, keys);
  }

  private void write(String name, String text) {
    lab.folder.resolve(name).getParent().toFile().mkdirs();
    lab.write(name, text);
  }

  /** Tells whether a change of the file would run the program again, and nothing else. */
  private boolean matters(String name) {
    Path file = lab.folder.resolve(name);
    String before = Files.exists(file) ? contentOf(file.toFile(), StandardCharsets.UTF_8) : null;
    write(name, before + "\n# changed");
    List<String> remaining = lab.remaining();
    if (before == null) {
      assertThat(file.toFile().delete()).isTrue();
    } else {
      write(name, before);
    }
    assertThat(remaining).allMatch(run -> run.startsWith("mine"));
    return !remaining.isEmpty();
  }

  @Test
  void theNamedScriptsAndTheUsersOwnCodeMatterAndNothingElse() throws IOException {
    List<String> code =
        List.of(
            "../a/al.py",
            "../a/lib/helper.py",
            "../b/my al.R",
            "../c/pkg/al.py",
            "../d/Al.java",
            "../e/al",
            "../f/al.m",
            "helper.py",
            "deep/er/x.cpp");
    List<String> others =
        List.of(
            "notes.txt",
            "log",
            "../beside.py",
            "venv/pyvenv.cfg",
            "venv/lib/x.py",
            "env/conda-meta/history",
            "env/bin/x.py",
            "node_modules/x.js",
            ".git/hooks/x.sh",
            "__pycache__/x.py",
            "old/manifest.json",
            "old/runs.csv",
            "old/slurm/shards.sh");
    code.forEach(name -> write(name, "1"));
    others.forEach(name -> write(name, "1"));
    Files.createSymbolicLink(lab.folder.resolve("deep/loop"), lab.folder);
    lab.configure(
            config(
                "sh al.sh {out} sh -c 'python3 ../a/al.py;x' --script='../b/my al.R' PYTHONPATH=../c python3 -m pkg.al java ../d/Al.java perl -w ../e/al 'cd ../f && octave al.m' --log log notes.txt",
                ""))
        .sweep();

    assertThat(code).allMatch(this::matters);
    assertThat(others).noneMatch(this::matters);
    assertThat(matters("new.py")).isTrue();
    assertThat(matters("out/slurm/shards.sh")).isFalse();
    assertThat(lab.remaining()).isEmpty();
  }

  @Test
  void aChangedHelperRunsAgainOnceAndAMoveNever() throws IOException {
    lab.write("al.sh", ". ./part.sh")
        .write("part.sh", ANSWER)
        .configure(config("sh al.sh {out}", ""))
        .sweep();

    assertThat(lab.write("part.sh", "exit 1").sweep().failed()).hasSize(1);
    assertThat(lab.remaining()).isEmpty();
    assertThat(lab.write("part.sh", ANSWER).sweep().failed()).isEmpty();
    assertThat(new Lab(Files.move(lab.folder, folder.resolve("moved"))).remaining()).isEmpty();
  }

  @Test
  void watchReplacesTheSet() throws IOException {
    write("model/weights.bin", "1");
    write("../settings.json", "1");
    lab.write("al.sh", ANSWER + "echo $$ >>model/log.txt");
    lab.configure(config("sh al.sh {out}", ", watch: [model, ../settings.json]")).sweep();

    assertThat(lab.remaining()).isEmpty();
    assertThat(List.of("model/weights.bin", "../settings.json")).allMatch(this::matters);
    assertThat(List.of("helper.py", "al.sh")).noneMatch(this::matters);
    assertThatThrownBy(lab.configure(config("sh al.sh {out}", ", watch: modle"))::plan)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'watch' names", "modle");
  }

  @Test
  void whatAProgramWritesRunsNothingAgainInAnyFolderOrShard() throws IOException {
    lab.write("old.py", "0")
        .write("named.py", "0")
        .write(
            "al.sh",
            ANSWER
                + "for file in old.py new.py $2 $3 Al.class; do echo $$ >$file; done\n"
                + PAST_WARM_UP
                + "echo 1 >only$$.py")
        .configure(config("sh al.sh {out} named.py made.sh", "") + "trials: 2");

    lab.sweep(lab.out(), new Shard(1, 2));
    assertThat(lab.remaining()).hasSize(2);
    Results whole = lab.sweep(lab.out(), new Shard(2, 2));
    assertThat(whole.missing()).isEmpty();
    assertThat(whole.warnings()).isEmpty();
    lab.sweep(folder.resolve("elsewhere"), Shard.WHOLE);
    assertThat(lab.remaining()).isEmpty();
    assertThat(lab.notices).noneMatch(notice -> notice.contains("changed"));
    assertThat(matters("helper.py")).isTrue();
  }

  @Test
  void runsDuringAndAfterTheSavingOfAHelperDoNotPassForTheOldCodes() throws IOException {
    // The second of three runs sees the helper saved, as by an editor.
    lab.write(
            "al.sh",
            ANSWER
                + PAST_WARM_UP
                + "echo >>calls.txt; [ $(wc -l <calls.txt) != 2 ] || echo 2 >helper.py")
        .configure(config("sh al.sh {out}", "") + "trials: 3");

    Results results = lab.sweep();

    assertThat(results.missing()).isEmpty();
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .startsWith("The code of mine changed");
    assertThat(lab.remaining()).map(run -> run.replaceAll(".* ", "")).containsExactly("1", "2");
    assertThat(lab.write("helper.py", "1").remaining())
        .map(run -> run.replaceAll(".* ", ""))
        .containsExactly("2", "3");
    assertThat(lab.sweep().warnings()).isEmpty();
  }

  @Test
  void aHelperSavedInTwoRunsInARowIsStillTheUsers() throws IOException {
    lab.write(
            "al.sh",
            ANSWER
                + PAST_WARM_UP
                + "echo >>calls.txt; [ $(wc -l <calls.txt) -gt 2 ] || echo $$ >helper.py")
        .configure(config("sh al.sh {out}", "") + "trials: 3")
        .sweep();

    assertThat(lab.remaining()).map(run -> run.replaceAll(".* ", "")).containsExactly("1", "2");
  }

  @Test
  void aFileAddedDuringASweepStopsNothingAndIsWatchedFromThenOn() throws IOException {
    lab.configure(config("sh al.sh {out}", "") + "trials: 2");
    lab.beforeEachRun = () -> lab.write("draft" + lab.started.size() + ".py", "1");

    assertThat(lab.sweep().missing()).isEmpty();
    assertThat(lab.remaining()).isEmpty();
    assertThat(matters("draft2.py")).isTrue();
  }

  @Test
  void savingTheNamedScriptStopsTheSweep() {
    lab.configure(config("sh al.sh {out}", ""));
    lab.beforeEachRun = () -> lab.write("al.sh", ANSWER + "# saved");

    assertThatThrownBy(lab::sweep).hasMessageContaining("al.sh changed during the sweep");
    assertThat(Results.read(lab.out()).missing()).hasSize(1);
  }

  @Test
  void aHugeFolderIsCutShortAndHidesNoOther() throws IOException {
    for (int count = 0; count < 2100; count++) {
      write("huge/" + count + "/x.py", "1");
    }
    write("src/a/b/c/x.py", "1");
    lab.configure(config("sh al.sh {out}", "")).sweep();

    assertThat(lab.notices).anyMatch(notice -> notice.contains("huge. If a program's code"));
    assertThat(matters("src/a/b/c/x.py")).isTrue();
    assertThat(matters("huge/7/x.py")).isFalse();
  }

  @Test
  void planningShowsEveryLineAndKeepsItOutOfTheReport() {
    lab.configure(
        """
        datasets: [{name: g, generator: holme-kim, nodes: 60}, {name: h, generator: holme-kim, nodes: 60}]
        aligners:
          - {id: command, label: REGAL, tune: true, params: {run: [one, two]}, per-dataset: {h: {run: three}}}
          - {id: command, label: CONE, params: {run: "touch x \\e[2K\\rharmless\\u202e"}}
          - stranger
        """);

    assertThat(lab.plan().manifest().notices()).isEmpty();
    assertThat(lab.notices)
        .containsExactly(
            "REGAL runs a program: 'one'",
            "REGAL runs a program: 'two'",
            "REGAL runs a program: 'three'",
            "CONE runs a program: 'touch x \\u001b[2K\\u000dharmless\\u202e'");
  }
}
