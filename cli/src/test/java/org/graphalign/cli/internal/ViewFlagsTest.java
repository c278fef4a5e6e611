package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViewFlagsTest extends AtTheCommandLine {
  @BeforeEach
  void writeAPair() throws IOException {
    write("s.txt", "a b\nb c\nc d\n");
    write("t.txt", "w x\nx y\nw y\n");
    write("m.tsv", "source\ttarget\tscore\na\tw\t12.5\nb\tx\t3\nc\ty\t-1\n");
  }

  @Test
  void scoreShowsAnyProgramsMapping() throws IOException {
    Result result =
        run("score @s.txt @t.txt @m.tsv --differences @d.csv --merged @new/both.graphml");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(read("d.csv"))
        .isEqualTo("source1,source2,target1,target2,in\nc,d,y,,source\na,c,w,y,target\n");
    assertThat(read("new/both.graphml")).contains(">12.5<");
    assertThat(run("info @new/both.graphml --json").json().get("edges").getAsInt()).isEqualTo(4);
  }

  @Test
  void alignShowsThePairsThatItWrote() throws IOException {
    run("generate holme-kim --param nodes=150 --noise 0.3 --out @p");
    String pair = " @p/source.tsv @p/target.tsv ";
    run("align" + pair + "--min-score 0.9 --out @p/m.tsv --differences @aligned.tsv");
    run("score" + pair + "@p/m.tsv --differences @scored.tsv");

    assertThat(read("aligned.tsv")).contains("\tsource\n").isEqualTo(read("scored.tsv"));
  }

  @Test
  void noFileIsLostToAnother() {
    assertThat(run("score @s.txt @t.txt @m.tsv --merged @m.tsv").err())
        .contains("one of the inputs", "another --merged");
    Result clash = run("align @s.txt @t.txt --out @x --differences @./x");
    assertThat(clash.status()).isEqualTo(2);
    assertThat(clash.err()).contains("both --out and --differences");
    assertThat(folder.resolve("x")).doesNotExist();
  }
}
