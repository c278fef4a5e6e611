package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.Outcome;
import org.graphalign.api.SetAttribute;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The many ways in which priors, truths and terms are written. */
class PairLayoutsTest {
  private static final String HIT = "~90.5~400~15~2~1~400~1~400~";

  @TempDir Path folder;

  @BeforeEach
  void writeGraphs() {
    Samples.write(folder, "abc", "a b / b c");
    Samples.write(folder, "xyz", "x y / y z");
    Samples.write(folder, "five", "0 1 / 1 2 / 2 3 / 3 4");
    Samples.write(folder, "three", "0 1 / 1 2");
  }

  private LoadedPair load(String text, String keys) {
    Samples.write(folder, "file", text);
    Map<String, String> all = new HashMap<>(Samples.keys("source=abc target=xyz"));
    all.putAll(Samples.keys(keys));
    return PairFiles.load(PairSpec.parse(all, folder));
  }

  /** Returns each node's candidates, best first, as in "a:xy b:z". */
  private static String shown(LoadedPair pair, IntFunction<IntStream> partners) {
    return IntStream.range(0, pair.source().names().size())
        .mapToObj(
            node ->
                pair.source().names().get(node)
                    + ":"
                    + partners
                        .apply(node)
                        .mapToObj(pair.target().names()::get)
                        .collect(Collectors.joining()))
        .filter(row -> !row.endsWith(":"))
        .collect(Collectors.joining(" "));
  }

  private static String prior(LoadedPair pair) {
    Candidates prior = pair.problem().prior().orElseThrow();
    return shown(
        pair, node -> IntStream.range(0, prior.count(node)).map(rank -> prior.target(node, rank)));
  }

  private static Outcome outcome(LoadedPair pair) {
    return pair.outcome(pair.problem(), Alignment.builder(pair.problem().knownPairs()).build());
  }

  private static String truth(LoadedPair pair) {
    return shown(pair, node -> Arrays.stream(outcome(pair).truePartners(node)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a~x"
            + HIT
            + "1.5~21.2 / a~y"
            + HIT
            + "0.0~410 / a~y"
            + HIT
            + "3~9 / b~z"
            + HIT
            + "1e-9~50",
        "p~q"
            + HIT
            + "0.0~999~7 / a~a"
            + HIT
            + "0.0~999~7 / x~a"
            + HIT
            + "1~21~7 / y~a"
            + HIT
            + "0.0~410~7 / b~z"
            + HIT
            + "1e-9~50~7",
        "a,x,99.000,18,0,0,1,18,1,18,1.5,21 / a,y,60.000,400,9,0,1,400,1,400,0.0,410 / b,z,70.5,40,9,0,1,40,1,40,1e-9,50",
        "# BLASTP 2.15.0+ / # Query: c / # 0 hits found / # Fields: subject acc.ver, query acc.ver, % identity, bit score / x~a~99~21 / y~a~60~410 / # Query: b / z~b~70~50",
        "qseqid~sseqid~pident~evalue~bitscore / a~x~99~0~21 / a~y~60~0~410 / b~z~70~1e-9~50",
        "#qseqid~sseqid~pident~evalue / a~x~99~5 / a~y~60~2 / b~z~70~1e-9",
        "query subject E-value / a x 1e-300 / a y 0.0 / b z 10",
        "human mouse min_evalue / a x 1e-9 / a y 0.0 / b z 10",
        "human,mouse,-log10(evalue) / a,x,9 / a,y,90 / b,z,1",
        "human,mouse,edit distance / a,x,2 / a,y,0 / b,z,9",
        "a~x~99~1.5~21 / a~y~60~0.0~410 / b~z~70~1e-9~50",
        "a,x,1.5,21 / a,y,1e-90,410 / b,z,1e-9,50",
        ",,0 / a,x,0.1 / a,y,0.9 / b,z,0.3",
        "[[\"a\", \"x\", 1], [\"a\", \"y\", 2], [\"b\", \"z\"]]",
        "source,target,distance / a,x,2 / a,y,0 / b,z,9",
        ",z,x,y / b,0.3,0, / a,0,0.1,0.9",
        "z x y / b 0.3 0 0 / a NA 0.1 0.9",
        "gene;a;b;gone / x;1;0;0 / y;2;0;0 / z;0;1;0"
      })
  void thePriorsBestPairComesFirst(String text) {
    assertThat(prior(load(text, "prior=file"))).isEqualTo("a:yx b:z");
  }

  @Test
  void bareEValuesAreNamedAndSettledByAFlag() {
    String text = "a x 1e-5 7 / a y 1e-120 3";
    assertThatThrownBy(() -> load(text, "prior=file"))
        .hasMessageContaining("--prior-values e-values");
    assertThat(prior(load(text, "prior=file prior-values=weights"))).isEqualTo("a:xy");
    assertThat(prior(load(text, "prior=file prior-values=e-values"))).isEqualTo("a:yx");
    assertThat(load(text, "prior=file prior-columns=1,2,4").problem().prior())
        .contains(Candidates.builder(3, 3).add(0, 0, 7).add(0, 1, 3).build());
    assertThat(load("a x 1e-9 / a y 3e-8", "prior=file").notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a x 1e-20 / a y 0.0", ",x,y / a,1e-3,1e-40"})
  void whatLooksLikeEValuesNeedsAWord(String text) {
    assertThatThrownBy(() -> load(text, "prior=file"))
        .hasMessageContaining("--prior-values e-values");
    assertThat(prior(load(text, "prior=file prior-values=e-values"))).isEqualTo("a:yx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a x 2.3 / a y 0.0", "a x 99 1.5 / a y 60 1e-30"})
  void whatMightBeEValuesGetsANotice(String text) {
    assertThat(load(text, "prior=file").notices())
        .anyMatch(notice -> notice.contains("--prior-values e-values"));
    assertThat(prior(load(text, "prior=file prior-values=e-values"))).isEqualTo("a:yx");
  }

  @Test
  void anyOfSeveralIdsFindsTheNode() {
    Samples.write(folder, "dip", "DIP-1N|refseq:NP_1|uniprotkb:Q1~DIP-2N|uniprotkb:Q2");
    assertThat(truth(load("Q2~x / NP_1~y", "source=dip truth=file")))
        .isEqualTo("DIP-1N|refseq:NP_1|uniprotkb:Q1:y DIP-2N|uniprotkb:Q2:x");
  }

  @Test
  void theNamesCannotBeBothPriorAndTruth() {
    assertThatThrownBy(() -> load("", "target=abc truth=same-names prior=similar-names"))
        .hasMessageContaining("cannot be the prior too");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        ",0,1 / 0,0,4 / 1,1,0 / 2,2,3!",
        ",0 / 0,4 / 1,0 / 2,3!",
        "0.000000000000000000e+00 4.000000000000000000e+00 / 1 0 / 2.000000000000000000e+00 3!",
        "{\"0\": 4, \"1\": 0, \"2\": \"3\"}!",
        "[[0, 4], [1, 0], [2, 3]]!",
        "Gene~Ortholog / 0~4 / 1~0 / 77~ / 2~3!",
        "%%MatrixMarket matrix array real general / 3 1 / 4 / 0 / 3!",
        "%%MatrixMarket matrix array real general / 1 3 / 4 / 0 / 3!",
        "4 / 0 / 3!truth-format=partners"
      })
  void aTruthIsReadAsPythonAndTheDatabasesWriteIt(String text, String option) {
    assertThat(
            truth(
                load(
                    text, "source=three target=five truth=file " + (option == null ? "" : option))))
        .isEqualTo("0:4 1:0 2:3");
  }

  @Test
  void numbersThatMayMeanOtherNodesGetANotice() {
    String keys = "source=three target=three truth=file";
    assertThat(load("2 / 0 / 1", keys).notices())
        .anyMatch(notice -> notice.contains("--truth-format partners"));
    assertThat(load("1 2 / 2 1 / 3 3", keys).notices())
        .anyMatch(notice -> notice.contains("count from 1"));
    assertThat(load("1 2 / 2 0 / 3 3", keys).notices())
        .noneMatch(notice -> notice.contains("count from 1"));
  }

  @Test
  void eachIdOfAListIsFound() {
    Samples.write(folder, "proteins", "P1 P2 / P2 P3");
    assertThat(
            truth(
                load(
                    "OG1~sp|P1|A_HUMAN, sp|P2|B_HUMAN~x / OG2~hsa|P3~z",
                    "source=proteins truth=file")))
        .isEqualTo("P1:x P2:x P3:z");
  }

  @Test
  void aMatrixOfNumbersIsTurnedToFit() {
    assertThat(
            prior(
                load(
                    "0 0 0 0.2 0.9 / 0 0 0 0 0 / 1 0 0 0 0",
                    "source=three target=five prior=file")))
        .isEqualTo("0:43 2:0");
    assertThat(
            prior(
                load(
                    "0 0 0 0.2 0.9 / 0 0 0 0 0 / 1 0 0 0 0",
                    "source=five target=three prior=file")))
        .isEqualTo("0:2 3:0 4:0");
    String banner = "%%MatrixMarket matrix coordinate real general / ";
    assertThat(
            prior(
                load(
                    banner + "3 5 1 / 1 5 2", "source=five target=three prior=file first-index=0")))
        .isEqualTo("4:0");
    assertThat(
            prior(
                load(
                    banner + "3 3 1 / 1 3 2",
                    "source=three target=three prior=file first-index=0 matrix-rows=target")))
        .isEqualTo("2:0");
    assertThat(
            truth(
                load(
                    "%%MatrixMarket matrix array real general / 4 2 / 0 / 1 / 2 / 4 / 3 / 0 / 1 / 2",
                    "source=five target=five truth=file")))
        .isEqualTo("0:3 1:0 2:1 4:2");
    assertThat(
            truth(
                load(
                    "%%MatrixMarket matrix array real general / 2 2 / 4 / 3 / 0 / 1",
                    "source=three target=five truth=file")))
        .isEqualTo("0:4 1:3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "P04637!sp|P04637|P53_HUMAN",
        "P53_HUMAN!tr|P04637|P53_HUMAN",
        "NP_000537!gi|1204|ref|NP_000537.3|",
        "ENSP00000269305!ENSP00000269305.4",
        "P04637!UniProtKB:P04637",
        "9606.ENSP00000269305!ENSP00000269305",
        "sp|P04637|P53_HUMAN!P04637"
      })
  void anAccessionIsFoundInAnId(String inGraph, String inFile) {
    Samples.write(folder, "proteins", inGraph + "~other / other~third");
    LoadedPair pair = load(inFile + "~y~3", "source=proteins prior=file");
    assertThat(prior(pair)).isEqualTo(inGraph + ":y");
    assertThat(pair.notices()).singleElement().asString().contains("accessions");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a x / a y / b x / b y / c z / a gone",
        "a b x y / z c",
        "a~x;y / b~x|y / c~z",
        "OG1: x a gone y b / OG2: c z / OG3: p",
        "Orthogroup~One~Other / OG1~a, b~x, y / OG2~c~z",
        "protein group / a 1 / b 1 / c 2 / x 1 / y 1 / z 2 / gone 2",
        "family,species,gene / F1,s,a / F1,s,b / F2,s,c / F1,t,x / F1,t,y / F2,t,z",
        "F1 a / F1 b / F2 c / F1 x / F1 y / F2 z"
      })
  void aNodeMayHaveSeveralPartners(String text) {
    LoadedPair pair = load(text, "truth=file known=1");
    assertThat(truth(pair)).isEqualTo("a:xy b:xy c:z");
    assertThat(outcome(pair).absentPartners()).isZero();
    assertThat(pair.problem(1).knownPairs().toArray()).containsExactly(-1, -1, 2);
  }

  @Test
  void furtherNumbersAreNoNodesUnlessTheUserSaysSo() {
    assertThat(truth(load("0 1 2 / 3 4 1", "source=five target=five truth=file")))
        .isEqualTo("0:1 3:4");
    assertThatThrownBy(() -> load("0 1 2 / 3 4", "source=five target=five truth=file"))
        .hasMessageContaining("--truth-format groups");
    assertThat(
            truth(load("0 1 2 / 3 4", "source=five target=three truth=file truth-format=groups")))
        .isEqualTo("0:012 1:012 2:012");
    assertThat(truth(load("a x b / c z", "truth=file truth-format=pairs"))).isEqualTo("a:x c:z");
    assertThat(truth(load("a x sure / c z unsure", "truth=file"))).isEqualTo("a:x c:z");
  }

  @Test
  void oneColumnPairsEachNameWithItself() {
    Samples.write(folder, "towns", "New York~Rome / Rome~Oslo");
    LoadedPair pair =
        load("name / New York / Oslo / Las Vegas", "source=towns target=towns truth=file");
    assertThat(truth(pair)).isEqualTo("New York:New York Oslo:Oslo");
    assertThat(outcome(pair).absentPartners()).isOne();
    assertThat(
            load("Rome", "source=towns target=towns known=file")
                .problem()
                .knownPairs()
                .matchedCount())
        .isOne();
  }

  @Test
  void aKnownPairIsNoMissThoughAGraphLacksItsNode() {
    Samples.write(folder, "known", "a x / b gone");
    assertThat(
            outcome(load("a x / b gone / c z / lost y", "truth=file known=known")).absentPartners())
        .isOne();
  }

  private static String gaf(String id, String symbol, String qualifier, int term) {
    return String.join(
            "~",
            "DB",
            id,
            symbol,
            qualifier,
            "GO:000000" + term,
            "REF:1",
            "IDA",
            "",
            "F",
            "a \"protein",
            "",
            "protein",
            "taxon:1",
            "20200101",
            "DB")
        + " / ";
  }

  static Stream<String> termFiles() {
    return Stream.of(
        "!gaf-version: 2.2 / "
            + gaf("a", "A", "", 1)
            + gaf("a", "A", "enables", 2)
            + gaf("b", "B", "NOT|enables", 1)
            + gaf("c", "b", "", 2),
        gaf("P1", "a", "", 1) + gaf("P1", "a", "", 2) + gaf("P3", "c", "", 2),
        "protein~term / a~GO:0000002 / a~GO:0000001 / c~GO:0000002",
        "Entry~Gene Ontology IDs / a~GO:0000001; GO:0000002 / b / c~GO:0000002");
  }

  @ParameterizedTest
  @MethodSource("termFiles")
  void termsAreAnnotationsOrAttributes(String text) {
    SetAttribute expected =
        SetAttribute.of(
            "GO", List.of(List.of("GO:0000001", "GO:0000002"), List.of(), List.of("GO:0000002")));
    Samples.write(folder, "theirs", "x GO:0000002");
    LoadedPair annotated = load(text, "source-annotations=file target-annotations=theirs");
    assertThat(outcome(annotated).sourceAnnotations()).contains(expected);
    assertThat(annotated.problem().inputs()).isEmpty();
    assertThat(
            load(text, "source-attributes=file target-attributes=theirs")
                .problem()
                .source()
                .nodeSets())
        .containsExactly(expected);
  }

  @Test
  void repeatedRowsOfLabelsAreASet() {
    Samples.write(folder, "theirs", "id,tag / x,red / y,blue");
    AlignmentProblem problem =
        load("id,tag / a,red / a,blue / c,red", "source-attributes=file target-attributes=theirs")
            .problem();
    assertThat(problem.source().nodeSets())
        .containsExactly(
            SetAttribute.of("tag", List.of(List.of("red", "blue"), List.of(), List.of("red"))));
    assertThat(problem.target().nodeSets())
        .containsExactly(
            SetAttribute.of("tag", List.of(List.of("red"), List.of("blue"), List.of())));
  }

  @Test
  void aMatrixHoldsAttributesOrVectors() {
    AlignmentProblem problem =
        load(
                "%%MatrixMarket matrix coordinate real general / 3 2 2 / 1 2 -4 / 3 1 5",
                "source=three target=three source-attributes=file target-attributes=file source-embedding=file target-embedding=file")
            .problem();
    assertThat(problem.source().nodeAttributes())
        .containsExactly(
            Attribute.numeric("column 1", 0, 0, 5), Attribute.numeric("column 2", -4, 0, 0));
    assertThat(problem.sourceEmbedding().orElseThrow().toArray())
        .containsExactly(0, -4, 0, 0, 5, 0);
  }

  @Test
  void oneGraphIsSplitIntoItsSides() {
    Samples.write(folder, "brain", "aL bL / bR aR / aR bL / aL mid");
    Samples.write(folder, "cells", "id,pair,side / aL,1,L / bL,2,L / aR,1,R / bR,2,R / mid,,M");
    Map<String, String> keys =
        new HashMap<>(
            Samples.keys(
                "combined=brain combined-attributes=cells split=side truth-attribute=pair directed=yes"));
    assertThatThrownBy(() -> PairFiles.load(PairSpec.parse(keys, folder)))
        .hasMessageContaining("--split side=A,B");
    keys.put("split", "side=R,L");
    LoadedPair pair = PairFiles.load(PairSpec.parse(keys, folder));
    assertThat(truth(pair)).isEqualTo("aR:aL bR:bL");
    assertThat(pair.problem().between()).contains(Arcs.builder().directed(true).add(0, 3).build());
    assertThat(pair.problem().inputs()).containsExactly(Input.DIRECTIONS, Input.EDGES_BETWEEN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "prior=file!p~q" + HIT + "0.0~99!no hit joins the two graphs",
        "prior=file!query subject bitscore / a x 3 / b y!line 3: this line lacks the number",
        "prior=file prior-values=evalues!a x 1!Did you mean 'e-values'?",
        "source=three target=five prior=file!0 0 0 0.2 0.9 / 0 0 0 0 0!has 2 rows for 3 nodes",
        "known=file!a b x / c z!is paired with both",
        "source-attributes=file!id,age / a,1,2 / b,1,2!but the header has 2",
        "prior=file!a~x" + HIT + "0.0~99 / b~y~90.5~40!line 2: this line lacks the number",
        "prior=file!BLASTP 2.12.0+ / Query= a!-outfmt 6",
        "truth=file!{\"a\": \"x\"} {\"b\": \"y\"}!not as expected",
        "source=three target=five truth=file truth-format=partners!4 / 0!2 lines for 3",
        "truth=file!a p / b q!no pair has its names in both graphs",
        "truth=file!node group / a 1 / x 2!no group has a node of each graph",
        "source-annotations=file!a GO:0000001!Give both",
        "source-annotations=file target-annotations=file!a GO:0000001!no term for any node",
        "source-attributes=file!%%MatrixMarket matrix coordinate real general / 3 2 1 / 1 2 4!must be numbered"
      })
  void refusesWithTheCause(String keys, String text, String message) {
    assertThatThrownBy(() -> load(text, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static final List<String> SOUND =
      List.of(
          "prior=file!a~x" + HIT + "1.5~21.2 / b~y" + HIT + "0.0~410",
          "prior=file!# Fields: query id, subject id, evalue / a~x~1e-9 / b~y~0.0",
          "prior=file!,z,x,y / b,0.3,0,1 / a,0,0.1,0.9",
          "source=three target=five prior=file!0 0 0 0.2 0.9 / 0 0 0 0 0 / 1 0 0 0 0",
          "source=three target=five truth=file!%%MatrixMarket matrix array real general / 2 2 / 4 / 3 / 0 / 1",
          "source=three target=three source-attributes=file target-attributes=file!%%MatrixMarket matrix coordinate real symmetric / 3 3 2 / 2 1 4 / 3 1 5",
          "truth=file!OG1~a, b~x, y / OG2~c~z",
          "truth=file!protein group / a 1 / b 1 / x 1",
          "prior=file!a x 99 1.5 21 / a y 60 1e-30 410",
          "truth=file!{\"a\": \"x\", \"b\": \"y\"}",
          "source=three target=five truth=file truth-format=partners!4 / 0 / 3",
          "target=abc known=file!a / b / c",
          "target=abc source-attributes=file target-attributes=file!id,tag / a,red / a,blue / c,GO:0000001",
          "target=abc source-annotations=file target-annotations=file!"
              + gaf("a", "A", "", 1)
              + gaf("b", "B", "", 2));

  @Test
  void damagedFilesAreReadOrRefused() {
    SplittableRandom random = new SplittableRandom(1);
    for (String sound : SOUND) {
      String[] parts = sound.split("!", 2);
      assertThat(load(parts[1], parts[0]).problem().source().nodeCount()).isEqualTo(3);
      for (int trial = 0; trial < 100; trial++) {
        StringBuilder text = new StringBuilder(parts[1]);
        for (int edit = 0; edit < 3; edit++) {
          int at = random.nextInt(text.length() + 1);
          text.replace(
              at,
              at + random.nextInt(4),
              List.of("", "~", ",", " ", " / ", "0", "-", "e999", "\"", "x", "|")
                  .get(random.nextInt(11)));
        }
        assertThat(catchThrowable(() -> load(text.toString(), parts[0])))
            .as("%s", text)
            .satisfiesAnyOf(
                fault -> assertThat(fault).isNull(),
                fault -> assertThat(fault).isInstanceOf(InputException.class));
      }
    }
  }
}
