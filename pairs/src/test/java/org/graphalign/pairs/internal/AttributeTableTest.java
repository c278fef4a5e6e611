package org.graphalign.pairs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.Attribute;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributeTableTest {
  @TempDir Path folder;

  private LoadedPair load(String table, String keys) {
    Samples.write(folder, "graph", "a b / b d");
    Samples.write(folder, "table", table);
    return PairFiles.load(
        PairSpec.parse(
            Samples.keys(
                "source=graph target=graph source-attributes=table target-attributes=table "
                    + keys),
            folder));
  }

  private List<Attribute> attributes(String table) {
    return load(table, "").problem().source().nodeAttributes();
  }

  @Test
  void aRowWithoutAnEdgeIsANode() {
    String table = "id,age / d,4 / c,3 / b,2 / a,1";
    assertThat(Samples.shown(load(table, "").source())).isEqualTo("a-b b-d c");
    assertThat(attributes(table)).containsExactly(Attribute.numeric("age", 1, 2, 3, 4));
    assertThat(load(table, "nodes=edges").source().names()).containsExactly("a", "b", "d");
  }

  @Test
  void aTableOfMostlyOtherNamesMayBeALookUp() {
    String table = "id,age / a,1 / b,2 / d,3 / p,4 / q,5 / r,6 / s,7";
    assertThatThrownBy(() -> load(table, ""))
        .hasMessageContainingAll("--nodes table", "--nodes edges");
    assertThat(load(table, "nodes=table").source().names()).hasSize(7);
    assertThat(load(table, "nodes=edges").source().names()).hasSize(3);
  }

  @Test
  void annotationsAddNoNodes() {
    assertThat(load("a GO:0000001 / b GO:0000002 / z GO:0000002", "").source().names())
        .containsExactly("a", "b", "d");
  }

  @Test
  void aLineMayHoldOneFact() {
    assertThat(attributes("entity~property~value / a~age~1 / a~team~red / b~age~2 / d~team~blue"))
        .containsExactly(
            Attribute.numeric("age", 1, 2, Double.NaN),
            Attribute.categorical("team", Arrays.asList("red", null, "blue")));
  }

  @Test
  void anErrorIsAGapAndTotalsAreNoNode() {
    String table = "id,age / a,1 / b,#N/A / d,3 / Total,4";
    assertThat(attributes(table)).containsExactly(Attribute.numeric("age", 1, Double.NaN, 3));
    assertThat(String.join(" ", load(table, "").notices()))
        .contains("'#N/A', is on line 3", "totals on line 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "id;size;price / a;0,5;1.200 / b;1,25;7 / d;2,5;9!1.200",
        "id,size / a,1 / b,inf / d,2!inf"
      })
  void doubtfulNumbersAreRefused(String table, String message) {
    assertThatThrownBy(() -> load(table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void categoriesThatDifferInCaseAreNamed() {
    assertThat(String.join(" ", load("id,team / a,red / b,RED / d,blue", "").notices()))
        .contains("'red'", "'RED'");
  }
}
