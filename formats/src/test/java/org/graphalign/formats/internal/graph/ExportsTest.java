package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.graphalign.api.Attribute;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other programs write that a plain reading would get wrong. */
class ExportsTest {
  @TempDir Path folder;

  private GraphFile read(String text) {
    return read(text, "");
  }

  private GraphFile read(String text, String options) {
    return GraphFiles.read(
        Samples.write(folder, "graph", text), ReadOptions.parse(Samples.keys(options)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "a>b,x / b>c,y / c>a,x!a>b/x b>c/y c>a/x!Glasgow",
        "a,b,2 / b,c,NA / c,d,NaN / d,a,!a-b:2.0 a-d b-c c-d!3 edges without a weight",
        "*Vertices 3 / *Edges / 1 2 4 / 2 3 NaN!1-2:4.0 2-3!1 edge without a weight",
        "graph [ edge [ source 1 target 2 weight 4 ] edge [ source 2 target 3 weight NaN ] ]!1-2:4.0 2-3!1 edge without a weight",
        "<gexf><graph><edges><edge source='a' target='b' weight='4'/><edge source='b' target='c' weight='NaN'/></edges></graph></gexf>!a-b:4.0 b-c!1 edge without a weight",
        "from,to / a,b / b,#N/A / #N/A,c / c,a / #NAME?,a!a-b a-c!lines 3, 4, 6",
        "from,to,weight / a,b,2 / b,c,#DIV/0?!a-b:2.0 b-c!without a weight",
        "% bip unweighted / 1 1 / 1 2 / 2 1!1-right-1 1-right-2 2-right-1!side of its own",
        "% sym weighted / 1 2 5 / 2 1 3!1-2:5.0!merged",
        "Interactions of yeast / #BioGRID Interaction ID~Entrez Gene Interactor A~Entrez Gene Interactor B~Score / 1~7~8~5 / 2~8~7~3 / Total~15~15~8!7-8:5.0!totals on line 5",
        "<gexf><graph mode='dynamic'><attributes class='edge' mode='dynamic'><attribute id='weight' title='Weight'/></attributes><edges><edge source='a' target='b'><attvalues><attvalue for='weight' value='3' start='1'/><attvalue for='weight' value='0' start='2'/></attvalues></edge></edges></graph></gexf>!a-b:3.0!largest"
      })
  void readsAndSaysWhatItDid(String text, String arcs, String notice) {
    GraphFile read = read(text);
    assertThat(Samples.shownArcs(read.named())).isEqualTo(arcs);
    assertThat(String.join(" ", read.notices())).contains(notice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1 / 1,2 / 0,,C / 1,,N / 2,,C",
        "t 3 2 / v 0 C 1 / v 1 N 2 / v 2 C 1 / e 0 1 / e 1 2",
        "t # 0 / v 0 C / v 1 N / v 2 C / e 0 1 / e 1 2 / t # -1"
      })
  void labelsBecomeAnAttribute(String text) {
    GraphFile read = read(text);
    assertThat(Samples.shown(read.named())).isEqualTo("0-1 1-2");
    assertThat(read.graph().nodeAttributes())
        .containsExactly(Attribute.categorical("label", List.of("C", "N", "C")));
  }

  @Test
  void oneOfSeveralGraphsIsChosenByName() {
    String text = "t # 7 / v 0 C / v 1 C / e 0 1 1 / t # 9 / v 0 C / v 1 O / e 0 1 2";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("'7', '9'");
    assertThat(
            Samples.shownArcs(GraphFiles.read(Bundle.path(folder.resolve("graph") + ":9")).named()))
        .isEqualTo("0-1/2");
  }

  @Test
  void theNamesThatIgraphKeptForNetworkXAreNoAttribute() {
    GraphFile read =
        read(
            "<graphml><key id='v' for='node' attr.name='_nx_name'/><graph><node id='n0'><data key='v'>oak</data></node><node id='n1'><data key='v'>elm</data></node><edge source='n0' target='n1'/></graph></graphml>");
    assertThat(Samples.shown(read.named())).isEqualTo("elm-oak");
    assertThat(read.graph().nodeAttributes()).isEmpty();
  }

  @Test
  void literalsAreAttributes() {
    GraphFile read =
        read(
            "<e:a> <e:p> <e:b> . / <e:a> <http://e/age> \"31\" . / <e:c> <http://e/age> \"7\"^^<x:int> .");
    assertThat(Samples.shown(read.named())).isEqualTo("e:a-e:b e:c");
    assertThat(read.graph().nodeAttributes())
        .containsExactly(Attribute.numeric("age", 31, Double.NaN, 7));
  }

  @Test
  void twoDirectionsWithTwoWeightsNeedAWord() {
    String text = "a b 5 / b a 1";
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("--directed", "--undirected");
    assertThat(Samples.shownArcs(read(text, "directed=yes").named())).isEqualTo("a>b:5.0 b>a");
    assertThat(Samples.shownArcs(read(text, "undirected=yes").named())).isEqualTo("a-b:5.0");
  }

  @Test
  void ladIsRefusedByName() {
    assertThatThrownBy(() -> read("4 / 2 1 2 / 1 0 / 2 0 3 / 1 2")).hasMessageContaining("LAD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "a,!",
        "{\"links\": [{\"source\": \"a\", \"target\": \"!\"}]}",
        "<graphml><graph><node id='!'/></graph></graphml>",
        "<graphml><graph><node id='a'><data key='k'>!</data></node></graph></graphml>"
      })
  void aValueIsRefusedOneCharacterPastTheLimit(String before, String after) {
    assertThatThrownBy(
            () ->
                read(
                    before
                        + "x".repeat(Limits.LINE_LENGTH + 1)
                        + Objects.requireNonNullElse(after, "")))
        .hasMessageContaining("longer than");
  }
}
