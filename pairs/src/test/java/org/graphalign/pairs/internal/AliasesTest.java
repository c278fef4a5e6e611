package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.api.Attribute;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that come with a graph may call its nodes by their ids, although it goes by labels. */
class AliasesTest {
  @TempDir Path folder;

  /** Writes Cytoscape's GraphML, with the ids 1, 2 and 3. */
  private void graph(String file, String... names) {
    Samples.write(
        folder,
        file,
        "<graphml><graph>"
            + IntStream.range(0, names.length)
                .mapToObj(
                    node ->
                        "<node id='"
                            + (node + 1)
                            + "'><data key='shared name'>"
                            + names[node]
                            + "</data></node>")
                .collect(Collectors.joining())
            + "<edge source='1' target='2'/></graph></graphml>");
  }

  private LoadedPair load(String keys) {
    return PairFiles.load(PairSpec.parse(Samples.keys(keys), folder));
  }

  @BeforeEach
  void writeGraphs() {
    // The source's names are numbers too, and one is another node's id.
    graph("one", "9", "1", "8");
    graph("other", "x", "y", "z");
    Samples.write(folder, "plain", "x y / y z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 z / 1 x / 8 y",
        "1 3 / 2 1 / 3 2",
        "source,target / 1,z / 2,x / 3,y",
        "9~3 / 1~1 / 8~2",
        "[{\"source\": \"1\", \"target\": \"z\"}, {\"source\": \"2\", \"target\": \"x\"}, {\"source\": \"3\", \"target\": \"y\"}]"
      })
  void pairsMayUseIdsOrNamesOnEitherSide(String text) {
    Path file = Samples.write(folder, "file", text);
    LoadedPair pair = load("source=one target=other truth=file prior=file");
    assertThat(pair.source().names()).containsExactly("1", "8", "9");
    assertThat(pair.truth().orElseThrow().mapping().toArray()).containsExactly(0, 1, 2);
    assertThat(pair.problem().prior().orElseThrow().target(0, 0)).isZero();
    assertThat(
            PairFiles.readMapping(file, ReadOptions.DETECT, pair.names(), notice -> {})
                .mapping()
                .toArray())
        .containsExactly(0, 1, 2);
  }

  @Test
  void attributesAndEqualNamesMayUseIds() {
    Samples.write(folder, "file", "node,age / 1,10 / 2,20 / 3,30");
    LoadedPair pair =
        load(
            "source=one target=other source-attributes=file target-attributes=file truth=same-names");
    assertThat(pair.source().names()).containsExactly("1", "8", "9");
    assertThat(pair.source().graph().nodeAttributes())
        .containsExactly(Attribute.numeric("age", 20, 30, 10));
    assertThat(pair.truth().orElseThrow().mapping().toArray()).containsExactly(1, 2, 0);
  }

  @Test
  void namesMustBeInOneOfTheGraphs() {
    Map<String, String> keys =
        new HashMap<>(Map.of("source", "one", "target", "plain", "names", "shared name"));
    assertThat(PairFiles.load(PairSpec.parse(keys, folder)).source().names()).contains("9");
    assertThatThrownBy(() -> load("source=one target=plain names=label"))
        .hasMessageContaining("neither graph");
  }
}
