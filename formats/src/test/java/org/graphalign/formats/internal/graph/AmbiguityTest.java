package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that pass for a plain list of edges are read rightly, refused, or read with a notice. */
class AmbiguityTest {
  @TempDir Path folder;

  private GraphFile read(String text, String options) {
    return GraphFiles.read(
        Samples.write(folder, "graph", text), ReadOptions.parse(Samples.keys(options)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "c a \"note / c / p edge 4 2 / e 1 2 / c more / e 2 3!1-2 2-3 4",
        "p sp 2 2 / a 1 2 7 / a 2 1 7!1-2:7.0",
        "p tw 3 2 / 1 2 / 2 3!1-2 2-3",
        "c p 1 2 / p q 3 4!c-p p-q:3.0",
        "a,b,2,1999 / b,c,3,2004!a-b:2.0 b-c:3.0",
        "a,b,2,7 / b,c,0.5,8!a-b:2.0 b-c:0.5",
        "from,to,weight,rank / a,b,2,05!a-b:2.0",
        "\"a b\"~1 / \"b c\"~1!1-a b 1-b c",
        "Apollo~Apollo 11 / Apollo 11~Moon!Apollo 11-Moon Apollo-Apollo 11",
        "Gene 1~Gene 2 / Gene 2~Gene 3!Gene 1-Gene 2 Gene 2-Gene 3",
        "1 2 3 / 2 3 4 / 3 4 5!1-2:3.0 2-3:4.0 3-4:5.0"
      })
  void readsWithoutANotice(String text, String graph) {
    GraphFile read = read(text, "");
    assertThat(Samples.shown(read.named())).isEqualTo(graph);
    assertThat(read.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "a,b,0,5 / b,c,1,25!decimal=comma!a-b:0.5 b-c:1.25",
        "a,b,0,5 / b,c,2,25!decimal=point!a b-c:2.0",
        "a,b,2 / b,c,1,5!decimal=comma!a-b:2.0 b-c:1.5",
        "a,b,1,05 / b,c,2,500!decimal=comma!a-b:1.05 b-c:2.5",
        "from,to,weight / a,b,0,5 / b,c,0,12345678901234568!decimal=comma!a-b:0.5 b-c:0.12345678901234568",
        "a b~1 / b c~2!separator=space!a-b b-c:2.0",
        "a~b 0.5 / b~c 2!separator=space!a-b:0.5 b-c:2.0",
        "a b~1 / b c~1!separator=tab!1-a b 1-b c",
        "a b,1 / b c,1!separator=comma!1-a b 1-b c",
        "a b c / b c!format=adjlist!a-b a-c b-c",
        "a b c / b c!format=edges!a-b b-c",
        "0 1 2 / 1 2 / 2!format=adjlist!0-1 0-2 1-2",
        "1 2 4 / 2 1 3 / 3 2 4 / 4 1 3!format=adjlist!1-2 1-4 2-3 3-4",
        "a,b,1,5 / b,c,2,25!decimal=comma!a-b:1.5 b-c:2.25",
        "a x~1 / a y~2!separator=space!a-x a-y:2.0",
        "a~b~1 / b~c~1 / c d~2!separator=space!a-b b-c c-d:2.0",
        "a b c / b d!format=adjlist!a-b a-c b-d",
        "1 2 3 / 2 4!format=adjlist!1-2 1-3 2-4",
        "a,b / b,c / c d / d,a!separator=comma!a-b a-d b-c c d",
        "Protein interactions /  / A B / B C / C D!header=yes!A-B B-C C-D",
        "ann,bob / #cats,ann / #dogs,bob!comments=none!#cats-ann #dogs-bob ann-bob",
        "e 1 2 / e 2 3!columns=2,3!1-2 2-3"
      })
  void aRefusalNamesTheFlagThatSettlesIt(String text, String option, String graph) {
    assertThatThrownBy(() -> read(text, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(flag(option));
    assertThat(Samples.shown(read(text, option).named())).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Chef,Gehilfe / anna,bob / bob,carl!header=yes!anna-bob bob-carl",
        "Spalte1,Spalte2 / anna,bob!header=yes!anna-bob",
        "3 2 / 1 2 / 1 3!header=yes!1-2 1-3",
        "a b c!format=adjlist!a-b a-c"
      })
  void aNoticeNamesTheFlagForTheOtherReading(String text, String option, String graph) {
    assertThat(read(text, "").notices()).anyMatch(notice -> notice.contains(flag(option)));
    GraphFile settled = read(text, option);
    assertThat(Samples.shown(settled.named())).isEqualTo(graph);
    assertThat(settled.notices()).isEmpty();
  }

  private static String flag(String option) {
    return "--" + option.replace('=', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "p edge 3 3 / e 1 2 / e 2 3!line 1: the 'p' line promises 3 edges",
        "p edge 3 1 / e 1 4!line 2: expected two nodes from 1 to 3",
        "p min 2 1 / a 1 2 0 4 1!at most a weight",
        "p edge 1000000000 1 / e 1 2!promises 1000000000 nodes",
        "p edge 400000000 400000000 / e 1 2!cut off",
        "p cnf 2 1 / 1 -2 0!not a graph",
        "(dp0 / I0 / I1 / s.!--truth",
        "nodedef>name VARCHAR,label VARCHAR / a,A / edgedef>node1,node2 / a,a!GDF",
        "DL n=3 / format = edgelist1 / data: / 1 2 / 2 3!UCINET",
        "[(0, 1), (1, 2), (2, 0)]!Python",
        "{0: [1, 2], 1: [2]}!Python",
        "1 A / 2 B / 3 C / # / 1 2 / 2 3!TGF",
        "0 1 2 3 4 5 / 1 2 3 4 5 6!a row of sources",
        "5 5 / 2 3 / 1 3 / 1 2 4 / 3 5 / 4!METIS",
        "1: 2, 3 / 2: 3, 4!node: neighbours",
        "a: b c / b: a c!node: neighbours",
        "source,target,weight,year / a,b,0,5,2001!line 2: this row has 5 cells"
      })
  void damageAndOtherLayoutsAreRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {"4 / 3 / 0 1 / 1 2 / 2 3!a title or a count"})
  void aDoubtfulIsolatedNodeGetsANotice(String text, String notice) {
    assertThat(read(text, "").notices()).singleElement().asString().contains(notice);
  }

  @Test
  void xmlThatIsCutOffInItsPrologPrintsNothing() {
    String prolog = "<?xml version='1.0'?><!DOCTYPE graphml SYSTEM 'g.dtd' [<!ENTITY e 'x'> ] >";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      for (int length = "<?xml".length(); length <= prolog.length(); length++) {
        String text = prolog.substring(0, length);
        assertThatThrownBy(() -> read(text, ""))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("cut off");
      }
    } finally {
      System.setErr(original);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }
}
