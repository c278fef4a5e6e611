package org.graphalign.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {
  private static final String HOME = "/home/jane doe/secret (old)/";

  private static Experiment atWork() {
    return new Experiment().at("node7.uni.example", HOME);
  }

  private static String cleaned(String text) {
    return new Redaction(atWork().runs("a", 0.5).results()).of(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /usr/bin/python3 /opt/x/al.py {source} >/tmp/x/log | python3 al.py {source} >log
          sh -c '/opt/x/al --in=/srv/é/g.txt -I/usr/include' | sh -c 'al --in=g.txt -Iinclude'
          java -cp /a/b.jar:/c/d.jar Al                      | java -cp b.jar:d.jar Al
          File "/home/jane doe/secret (old)/lib/h.py", line 3 | File "h.py", line 3
          /home/jane doe/other/g.txt: no such file           | g.txt: no such file
          in /scratch/run/, and (/scratch/x/g.txt)           | in run, and (g.txt)
          C:\\Users\\Jane Doe\\g.txt or D:/data/h.txt        | g.txt or h.txt
          \\\\server\\share\\g.txt, //srv/x/h.txt            | g.txt, h.txt
          jar:file:///opt/lib/a.jar                          | jar:a.jar
          node7.uni.example and jane@node7:/srv/x/g.txt      | [host] and jane@[host]:g.txt
          """)
  void aPathBecomesItsBaseName(String text, String shown) {
    assertThat(cleaned(text)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n/a",
        "1 / 2, 3/4/5 and/or node77",
        "logs/1.log ./a/b.py ../c/d.py {dir}/e/f $HOME/g/h",
        "https://example.org/a/b",
        "</script></b>",
        "\\input{x}"
      })
  void otherTextStays(String text) {
    assertThat(cleaned(text)).isEqualTo(text);
  }

  @Test
  void aNameThatAHostSharesStays() {
    Results results = new Experiment().at("cascade", HOME).runs("cascade", 0.5).results();

    assertThat(new Redaction(results).ofNames(results).aligners()).containsExactly("cascade");
  }

  @Test
  void whatIsPassedOnHoldsNoHostAndNoPath(@TempDir Path folder) throws IOException {
    String point = "model=" + HOME + "m.bin";
    Results made =
        atWork()
            .tuned(
                new Tuning(HOME + "g.txt", List.of(new Tuning.Point(point, Status.OK, 1.0)), point))
            .runs("run=" + HOME + "new/al.py", 0.9, 0.9)
            .runs("run=" + HOME + "old/al.py", 0.1, 0.1)
            .at("node8", HOME)
            .hardware("other chip")
            .runs("run=ssh node8 /opt/secret/al", 0.5, Status.FAILED)
            .runs("run=/opt/secret/big", Status.DOES_NOT_FIT)
            .results();
    Report.write(
        new Results(made.manifests(), made.runs(), List.of("/mnt/secret/b repeats runs.")),
        folder,
        notice -> {});

    for (String name : List.of("report.html", "summary.md", "summary.tex")) {
      assertThat(folder.resolve(name))
          .content()
          .contains("b repeats runs", "different hardware", "m.bin")
          .doesNotContain("jane", "secret", "node7", "node8", "uni.example", "/home", "/opt");
    }
    String page = Jsoup.parse(Files.readString(folder.resolve("report.html"))).text();
    assertThat(page)
        .contains("from sweep.yaml", "\"file\": \"graph.txt\"", "graph.txt " + "ab".repeat(32))
        .contains("run=al.py run=al.py (2)", "0.900 ± 0.000 0.100 ± 0.000", "libblas.so");
    assertThat(folder.resolve("summary.csv")).content().contains(HOME + "new/al.py");
  }
}
