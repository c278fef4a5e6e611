package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairFilesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeGraphs() {
    Samples.write(folder, "abc", "a b / b c");
    Samples.write(folder, "xyz", "x y / y z");
    Samples.write(folder, "both", "0 1 / 1 2 / 4 5 / 5 3");
  }

  private LoadedPair load(String keys) {
    return PairFiles.load(PairSpec.parse(Samples.keys(keys), folder));
  }

  private LoadedPair with(String key, String text) {
    Samples.write(folder, "file", text);
    return load("source=abc target=xyz " + key + "=file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a x / c z",
        "source,target / a,x / c,z",
        "target~source / x~a / z~c",
        "Human;Mouse / a;x / c;z",
        "My pairs, checked /  / a x / # b y / c z / a x",
        ",one,other / 0,a,x / 1,c,z",
        "a,x / b, / c,z / "
      })
  void truthIsReadWithOrWithoutAHeader(String text) {
    assertThat(with("truth", text).truth())
        .contains(new Truth(Mapping.of(new int[] {0, -1, 2}, 3), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "truth!x a / y b!only the other way round",
        "known!x a!only the other way round",
        "truth!a x / p q / r s!neither graph",
        "known!a x / a y!line 2: 'a' is paired with both",
        "truth!a x / b!line 2: expected a source name and a target name",
        "truth!source target!no pairs",
        "known!a x / b x!line 2: 'x' is paired with both",
        "prior!a x 1 / b y NaN!line 2: the weight 'NaN'",
        "source-attributes!id,age / a,1 / b,2 / c,3!no attribute in common",
        "source-attributes!id,age / x,1 / y,2!are not in the graph",
        "source-attributes!id,age / a,1 / a,2!line 3: 'a' already has a row",
        "truth!(dp0 / I0 / cdatetime / date / (tRs.!asks for 'datetime.date'"
      })
  void refusesWithTheCause(String key, String text, String message) {
    assertThatThrownBy(() -> with(key, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAbsentPartnerIsAMissEvenWhereTheSwappedNamesWouldFit() {
    Samples.write(folder, "whole", "0 1 / 1 2 / 2 3");
    Samples.write(folder, "thinned", "0 1 / 1 2");
    Samples.write(folder, "file", "0 3 / 1 2 / 2 1");
    LoadedPair pair = load("source=whole target=thinned truth=file");
    assertThat(pair.truth().orElseThrow().absent()).isEqualTo(1);
    assertThat(pair.notices()).singleElement().asString().contains("'3' in the target", "miss");
  }

  @Test
  void aTruthFromZeroDoesNotFitAMatrixFromOne() {
    Samples.write(
        folder, "matrix", "%%MatrixMarket matrix coordinate pattern symmetric / 3 3 1 / 2 1");
    Samples.write(folder, "file", "0 0 / 1 1 / 2 2");
    assertThatThrownBy(() -> load("source=matrix target=matrix truth=file"))
        .hasMessageContaining("--first-index 0");
    assertThat(load("source=matrix target=matrix truth=file first-index=0").truth())
        .contains(new Truth(Mapping.identity(3), 0));
  }

  @Test
  void accentsMayBeComposedEitherWay() {
    Samples.write(folder, "accents", "Zo\u00eb a");
    Samples.write(folder, "file", "a Zoe\u0308");
    assertThat(
            load("source=abc target=accents truth=file").truth().orElseThrow().mapping().partner(0))
        .isZero();
  }

  @Test
  void aPriorKeepsItsWeights() {
    assertThat(with("prior", "source;target;weight / a;x;0,5 / a;y;2 / b;z;0").problem().prior())
        .contains(Candidates.builder(3, 3).add(0, 0, 0.5).add(0, 1, 2).build());
  }

  @Test
  void aShareOfTheTruthIsRevealedBySeed() {
    Samples.write(
        folder,
        "path",
        IntStream.range(0, 99).mapToObj(u -> u + " " + (u + 1)).collect(Collectors.joining(" / ")));
    LoadedPair pair = load("source=path target=path truth=same-names known=0.1");
    Mapping known = pair.problem(1).knownPairs();
    assertThat(known.toMap(pair.source(), pair.target()))
        .hasSize(10)
        .allSatisfy((source, target) -> assertThat(target).isEqualTo(source));
    assertThat(known)
        .isEqualTo(pair.problem(1).knownPairs())
        .isNotEqualTo(pair.problem(2).knownPairs());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,age,team / a,1.5,red / b,NA,blue / c,3,",
        "Staff list 2024 / team;name;age / red;a;1,5 / ;c;3 / blue;b;",
        "age team / a 1.5 red / b NA blue / c 3"
      })
  void attributesHaveKindsAndGaps(String text) {
    Samples.write(folder, "theirs", "Node,AGE,Team / x,1,red / y,2,blue / z,3,red");
    Samples.write(folder, "ours", text);
    assertThat(
            load("source=abc target=xyz source-attributes=ours target-attributes=theirs")
                .problem()
                .source()
                .nodeAttributes())
        .containsExactly(
            Attribute.numeric("age", 1.5, Double.NaN, 3),
            Attribute.categorical("team", Arrays.asList("red", "blue", null)));
  }

  @Test
  void numbersMayBeCodesOfCategories() {
    Samples.write(folder, "file", "id,team / a,10 / b,2 / c,10");
    assertThat(
            load("source=abc target=abc source-attributes=file target-attributes=file categorical=team")
                .problem()
                .source()
                .nodeAttributes())
        .containsExactly(Attribute.categorical("team", List.of("10", "2", "10")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 2 / </s> 9 9 / c 5 6 / a 1 2 / b -3 4e0",
        "c 5 6 / a 1 2 / b -3 4",
        "node,x,y / c,5,6 / a,1,2 / b,-3,4"
      })
  void embeddingsFollowTheGraphsOrder(String text) {
    Samples.write(folder, "file", text);
    assertThat(
            load("source=abc target=abc source-embedding=file target-embedding=file")
                .problem()
                .sourceEmbedding()
                .orElseThrow()
                .toArray())
        .containsExactly(1, 2, -3, 4, 5, 6);
  }

  @ParameterizedTest
  @CsvSource({
    "3 2 / a 1 2 / b 1 2,promises 3",
    "a 1 2 / b 1 2 / c 1,line 3",
    "a 1 2 / b 1 nan,line 2",
    "x 1 2 / y 1 2,vectors for 0"
  })
  void badEmbeddingsAreRefused(String text, String message) {
    Samples.write(folder, "file", text);
    assertThatThrownBy(
            () -> load("source=abc target=abc source-embedding=file target-embedding=file"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /**
   * Python wrote these: 0 to 1, 1 to 2 and 2 to 0, with plain and NumPy integers and strings, in
   * several protocols.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "KGRwMApJMApJMQpzSTEKSTIKc0kyCkkwCnMu",
        "fXEAKEsASwFLAUsCSwJLAHUu",
        "gAJ9cQAoY251bXB5Ll9jb3JlLm11bHRpYXJyYXkKc2NhbGFyCnEBY251bXB5CmR0eXBlCnECWAIAAABpOHEDiYiHcQRScQUoSwNYAQAAADxxBk5OTkr/////Sv////9LAHRxB2JjX2NvZGVjcwplbmNvZGUKcQhYCAAAAAAAAAAAAAAAcQlYBgAAAGxhdGluMXEKhnELUnEMhnENUnEOaAFoBWgIWAgAAAABAAAAAAAAAHEPaAqGcRBScRGGcRJScRNLAWgBaAJYAgAAAGk0cRSJiIdxFVJxFihLA2gGTk5OSv////9K/////0sAdHEXYmgIWAQAAAACAAAAcRhoCoZxGVJxGoZxG1JxHEsCaAFoAlgCAAAAdTFxHYmIh3EeUnEfKEsDWAEAAAB8cSBOTk5K/////0r/////SwB0cSFiaAhYAQAAAABxImgKhnEjUnEkhnElUnEmdS4=",
        "KGRwMApjbnVtcHkuX2NvcmUubXVsdGlhcnJheQpzY2FsYXIKcDEKKGNudW1weQpkdHlwZQpwMgooVmk4CnAzCkkwMApJMDEKdHA0ClJwNQooSTMKVjwKcDYKTk5OSS0xCkktMQpJMAp0cDcKYmNfY29kZWNzCmVuY29kZQpwOAooVlx1MDAwMFx1MDAwMFx1MDAwMFx1MDAwMFx1MDAwMFx1MDAwMFx1MDAwMFx1MDAwMApwOQpWbGF0aW4xCnAxMAp0cDExClJwMTIKdHAxMwpScDE0CmcxCihnNQpnOAooVgFcdTAwMDBcdTAwMDBcdTAwMDBcdTAwMDBcdTAwMDBcdTAwMDBcdTAwMDAKcDE1CmcxMAp0cDE2ClJwMTcKdHAxOApScDE5CnNJMQpJMgpzSTIKSTAKcy4=",
        "gASViQAAAAAAAAB9lCiMFm51bXB5Ll9jb3JlLm11bHRpYXJyYXmUjAZzY2FsYXKUk5SMBW51bXB5lIwFZHR5cGWUk5SMAmk4lImIh5RSlChLA4wBPJROTk5K/////0r/////SwB0lGJDCAAAAAAAAAAAlIaUUpRoA2gJQwgBAAAAAAAAAJSGlFKUSwFLAksCSwB1Lg==",
        "gAWVHQAAAAAAAABdlCiMATCUjAExlIaUaAKMATKUhpRoBGgBhpRlLg==",
      })
  void picklesGiveTheTruthOfACombinedFile(String pickle) {
    Samples.write(folder, "file", Base64.getDecoder().decode(pickle));
    LoadedPair pair = load("combined=both truth=file");
    assertThat(Samples.shown(pair.target())).isEqualTo("0-2 1-2");
    assertThat(pair.truth().orElseThrow().mapping().toArray()).containsExactly(1, 2, 0);
  }

  @Test
  void combinedGraphsMayDifferInSize() {
    Samples.write(folder, "file", "0 1 / 2 3 / 3 4 / 4 5");
    assertThat(Samples.shown(load("combined=file").target())).isEqualTo("0-1 1-2 2-3");
    assertThatThrownBy(() -> load("combined=file split=3"))
        .hasMessageContaining("not two separate graphs");
  }

  @Test
  void aPriorWithTornDecimalsIsRefused() {
    Samples.write(folder, "graph", "a b / b c");
    Samples.write(folder, "prior", "a,a,0,5 / b,b,1,5");
    Map<String, String> keys = Samples.keys("source=graph target=graph prior=prior");
    assertThatThrownBy(() -> PairFiles.load(PairSpec.parse(keys, folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--decimal comma");
  }
}
