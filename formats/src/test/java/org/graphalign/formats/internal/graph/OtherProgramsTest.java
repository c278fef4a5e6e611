package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Attribute;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as Cytoscape, Gephi, NetworkX and the databases of interactions and of facts write them.
 */
class OtherProgramsTest {
  static final String MITAB_REST = "~-~-~-~-~psi-mi:\"MI:0018\"(two hybrid)~-~-~taxid:1~-~-~-~-~-";

  @TempDir Path folder;

  private GraphFile read(String name, String text, String options) {
    return GraphFiles.read(
        Samples.write(folder, name, text), ReadOptions.parse(Samples.keys(options)));
  }

  /** Each text with its arcs. None needs an extension or a flag. */
  static Stream<String[]> files() {
    return Stream.of(
        new String[][] {
          {
            "<gexf><graph defaultedgetype='directed'><attributes class='edge'><attribute id='0' title='layer'><default>x</default></attribute></attributes><nodes><node id='0' label='a'><viz:size value='1'/></node><node id='1' label='b'/></nodes><edges><edge source='1' target='0' weight='-2'/><edge source='0' target='1' type='mutual'><attvalues><attvalue for='0' value='y'/></attvalues></edge></edges></graph></gexf>",
            "a>b/y b>a/y b>a:-2.0/x"
          },
          {
            "<gexf><graph><edges><edge source='a' target='b' kind='x'/></edges></graph></gexf>",
            "a-b/x"
          },
          {
            "<graph label='g' directed='1'><att name='x' value='y'/><node id='7' label='a'/><node id='8' label='b'><att><graph><node xlink:href='#7'/></graph></att></node><edge source='8' target='7' cy:directed='0'><att name='interaction' value='pp'/><att name='weight' value='2'/></edge></graph>",
            "a-b:2.0/pp"
          },
          {
            "<graphml><graph><node id='n0'><data key='d'><y:S><y:NodeLabel>a<y:LabelModel/></y:NodeLabel><y:NodeLabel/></y:S></data></node><node id='n0::n0'><data key='d'><y:NodeLabel>b</y:NodeLabel></data></node><edge source='n0' target='n0::n0'/></graph></graphml>",
            "a-b"
          },
          {
            "<graphml><graph><node id='7'><data key='SUID'>7</data><data key='name'>a</data></node><edge source='7' target='7'/></graph></graphml>",
            "a-a"
          },
          {
            "<graphml><graph><node id='7'><data key='label'>a</data></node><edge source='7' target='7'/></graph></graphml>",
            "7-7"
          },
          {
            "{\"links\": [{\"source\": [0, \"x\"], \"target\": 1, \"weight\": 2, \"type\": \"t\"}], \"graph\": {\"a\": [1]}, \"nodes\": [{\"id\": 1, \"x\": NaN}, {\"id\": [0, \"x\"]}], \"directed\": true}",
            "(0, 'x')>1:2.0/t"
          },
          {
            "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0, \"value\": 3}]}",
            "a-b:3.0"
          },
          {
            "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": \"b\", \"target\": \"a\"}]}",
            "a-b"
          },
          {
            "{\"links\": [{\"source\": 1, \"target\": 0}], \"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}]}",
            "a-b"
          },
          {
            "{\"elements\": {\"nodes\": [{\"data\": {\"id\": \"7\", \"name\": \"a\"}, \"position\": {\"x\": 1}}], \"edges\": [{\"data\": {\"source\": \"7\", \"target\": \"7\", \"interaction\": \"pp\"}}]}}",
            "a-a/pp"
          },
          {"[{\"source\": \"a\", \"target\": \"b\"}]", "a-b"},
          {
            "# c / <e:a> <e:p> <e:\\u00e9> . / _:b <e:q> <e:a> <e:g> . # c / <e:a> <e:r> \"x \\\" <y> .\"@en .",
            "_:b>e:a/e:q e:a>e:é/e:p"
          },
          {
            "{\"options\": {\"type\": \"directed\"}, \"nodes\": [{\"key\": \"a\"}, {\"key\": \"b\"}], \"edges\": [{\"source\": \"b\", \"target\": \"a\", \"attributes\": {\"weight\": 2}}]}",
            "b>a:2.0"
          },
          {"#run.py / # GMT Mon Jan  1 10:00:00 2024 / #  / 1 2 3 / 2 3 / 3", "1-2 1-3 2-3"},
          {
            "#run.py / # GMT Mon Jan  1 10:00:00 2024 / #  / red oak 1 / old elm {} / old elm 0",
            "old elm-red oak"
          },
          {",0,1 / 0,5,6 / 1,6,7", "5-6 6-7"},
          {"a likes b / b likes c / c likes a", "a>b/likes b>c/likes c>a/likes"},
          {"<a> <b> / <b> <c>", "<a>-<b> <b>-<c>"},
          {"layer node node weight / 1 7 8 2 / 2 8 9 1", "7-8:2.0/1 8-9/2"},
          {"1 2 1262314728 / 2 3 1262465690123", "1-2 2-3"},
          {
            "u:a~u:b"
                + MITAB_REST
                + " / u:a~-"
                + MITAB_REST
                + " / u:a~u:c"
                + MITAB_REST
                + "~-".repeat(20)
                + "~true",
            "u:a-u:b"
          },
          {
            "#BioGRID Interaction ID~Entrez Gene Interactor A~Entrez Gene Interactor B~Score~Source / 1~7~8~-~x / 2~8~9~0.5~x / 3~-~9~-~x",
            "7-8 8-9:0.5"
          },
          {
            "Organism Interactor B~Organism Interactor A~BioGRID ID Interactor B~BioGRID ID Interactor A / 9606~9606~8~7 / 9606~9606~9~8 / 9606~9606~9~-",
            "7-8 8-9"
          },
          {"# a / b 2 / c / # b / c 3 / # d / ", "a-b:2.0 a-c b-c:3.0"},
          {"# 1 / 1 2 / # 2 / 2 3 / # 3 / 3 4 / ", "1-2 2-3 3-4"},
          {
            "# c / lone 0 / (0, 1) 2 / b {'weight': 2} / c {'type': 'x'} / b 0",
            "(0, 1)-b:2.0 (0, 1)-c/x"
          },
          {
            "(0, 0) (0, (1, 'a b')) {'weight': 2} / (0, 0) x {}",
            "(0, (1, 'a b'))-(0, 0):2.0 (0, 0)-x"
          },
          {"(0, 0),(0, 1) / (0, 1),(1, 1)", "(0, 0)-(0, 1) (0, 1)-(1, 1)"},
          {"Tom's \"wood / *Vertices 2 / 1 a / 2 b / *Edges / 1 2", "a-b"},
          {
            "*Vector v / *Vertices 2 / 0.5 / 1 / *Network n / *Vertices 2 / *Edges / 1 2 / *Partition p / *Vertices 2 / 1 / 1",
            "1-2"
          },
          {
            "LEDA.GRAPH / void / void / -2 / 2 / |{}| / |{}| / 1 / 1 2 0 |{}| / # version / GraphWin 1.4 / 1 -10",
            "1-2"
          },
          {"graph { a -- b [weight=0] }", "a-b"}
        });
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsByContent(String text, String arcs) {
    assertThat(Samples.shownArcs(read("graph", text, "").named())).isEqualTo(arcs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "<net><a>b</a> / <a>c</a></net>!!this is XML",
        "<gexf><graph><edges><edge source='a' target='b'/>!!cut off",
        "{\"a\": [\"b\"], \"b\": []}!!no list of",
        "{\"links\": [{\"source\": 1, \"target\": 2}!!cut off",
        "{\"links\": [{\"source\": 1}]}!!has no \"target\"",
        "[[1, 2], [2, 3]]!!node-link",
        "@prefix e: <http://e/> . / e:a e:p e:b .!!Turtle",
        "<e:a> <e:p> <e:b> . / <e:a> <e:p> <e:!!line 2",
        "nodes: / - a / - b!!YAML",
        ">sp|P1|A_HUMAN a protein / MKV / >sp|P2|B / MKVL!!FASTA",
        "> chr1 / acgtacgtacgtacgtacgtacgt!!FASTA",
        "[{\"CXVersion\": \"2.0\"}, {\"edges\": [{\"s\": 0, \"t\": 1}]}]!!CX",
        "[{\"numberVerification\": []}, {\"edges\": [{\"s\": 0, \"t\": 1}]}]!!CX",
        "head~relation~tail!!no nodes or edges",
        "subject,predicate,object!!no nodes or edges",
        "a 2 / b {}!!cut off",
        "interaction,name,shared interaction,shared name / pp,a (pp) b,pp,a (pp) b!!Cytoscape",
        "one a b 1 / two b c 1!!--columns 2,3,4",
        "a / # b!format=lgl!line 1",
        "a b!names=label!leave out --names",
        "<graphml><graph><node id='a'><data key='x'>1</data></node></graph></graphml>!names=label!one of 'x'"
      })
  void refusesWithTheCause(String text, String options, String message) {
    assertThatThrownBy(() -> read("graph", text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"links\": [{\"source\": \"", "<gexf><graph a='", "<gexf><!--"})
  void aValueIsLimited(String start) {
    assertThatThrownBy(() -> read("graph", start + "x".repeat(Limits.LINE_LENGTH + 200_000), ""))
        .hasMessageContaining("longer than");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "{\"graph\": ![",
        "{\"links\": [{\"source\": ![",
        "{\"a\": 1, !\"elements\": {",
        "<gexf><graph>!<nodes>"
      })
  void nestingIsLimited(String start, String level) {
    assertThatThrownBy(() -> read("graph", start + level.repeat(5000), ""))
        .hasMessageContaining("nested");
  }

  /** Returns the notices on 600 sorted rows, whose cells are random numbers in these ranges. */
  private String noticesOn(int... bounds) {
    SplittableRandom random = new SplittableRandom(1);
    String text =
        Stream.generate(
                () ->
                    IntStream.of(bounds)
                        .mapToObj(bound -> String.valueOf(1 + random.nextInt(bound)))
                        .collect(Collectors.joining(" ")))
            .limit(600)
            .sorted()
            .collect(Collectors.joining(" / "));
    return String.join(" ", read("graph", text, "directed=yes").notices());
  }

  @Test
  void nodesInTheThirdColumnGetANoticeAndWeightsDoNot() {
    assertThat(noticesOn(100, 20, 100)).contains("--columns 1,3 --type-column 2");
    assertThat(noticesOn(3, 100, 100)).contains("--columns 2,3 --type-column 1");
    assertThat(noticesOn(3, 100, 100, 5)).contains("--columns 2,3,4 --type-column 1");
    assertThat(noticesOn(100_000, 100, 100)).contains("--columns 2,3.");
    assertThat(noticesOn(100, 100, 10) + noticesOn(100, 100, 100) + noticesOn(100, 20, 5))
        .doesNotContain("--columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "a b in / b c in / c d on / a d on / a c in / b d on!--type-column 3",
        "from,bond,to / a,in,b / b,in,c / c,on,d / a,on,d / a,in,c / b,on,d!--type-column 2",
        "5 6 0 / 6 7 1 / 7 8 2 / 5 8 0!--type-column 3",
        "11 1 12 1 1 / 12 1 13 1 1 / 13 2 14 2 1 / 14 1 15 1 1 / 15 2 16 2 1 / 16 1 11 1 1!--columns 1,3,5"
      })
  void aColumnOfTypesIsNotLostInSilence(String text, String advice) {
    assertThat(read("graph", text, "").notices()).anyMatch(notice -> notice.contains(advice));
  }

  @Test
  void anArrayOfThreeColumnsListsWeightedEdges() {
    Path file =
        Samples.write(
            folder,
            "e.npy",
            BundlesTest.npy("<f8", "4, 3", false, 0, 1, 5, 1, 2, 1, 2, 3, -2, 3, 0, 1));
    assertThat(Samples.shownArcs(GraphFiles.read(file).named()))
        .isEqualTo("0-1:5.0 0-3 1-2 2-3:-2.0");
  }

  @Test
  void declaredAttributesAreLimited() {
    String keys =
        IntStream.range(0, 30_000)
            .mapToObj(id -> "<key id='" + id + "'/>")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("graph", "<graphml>" + keys, ""))
        .hasMessageContaining("more than 20000 attributes");
  }

  @Test
  void fencedJsonIsNoEdgeList() {
    assertThatThrownBy(() -> read("graph", "```json / {\"links\": []} / ```", ""))
        .hasMessageContaining("fences");
  }

  @Test
  void timesAreWeightsOnlyOnRequest() {
    String text = "a b 1262314728 / b c 1262465690";
    assertThat(read("graph", text, "").notices())
        .singleElement()
        .asString()
        .contains("times", "--columns 1,2,3");
    assertThat(read("graph", text, "columns=1,2,3").graph().edgeWeight(0)).isEqualTo(1262314728);
  }

  @Test
  void aProjectNeedsANetworkNamedOnlyAmongSeveral() {
    String text =
        "*Network one / *Vertices 2 / *Edges / 1 2 / *Network my two / *Vertices 3 / *Arcs / 3 1";
    assertThatThrownBy(() -> read("a.paj", text, "")).hasMessageContaining("'one', 'my two'");
    assertThat(
            Samples.shownArcs(
                GraphFiles.read(Bundle.path(folder.resolve("a.paj") + ":my two")).named()))
        .isEqualTo("3>1");
  }

  @Test
  void neitherSecondNamesNorTheSelectionAreAttributes() {
    String node =
        "{\"data\": {\"id\": \"#\", \"value\": #, \"SUID\": #, \"name\": \"n#\", \"shared_name\": \"n#\", \"selected\": false, \"age\": #}}";
    assertThat(
            read(
                    "graph",
                    "{\"elements\": ["
                        + node.replace("#", "1")
                        + ","
                        + node.replace("\"SUID\": #,", "").replace("#", "2")
                        + "]}",
                    "")
                .graph()
                .nodeAttributes())
        .containsExactly(Attribute.numeric("age", 1, 2));
  }

  @Test
  void theManualListsEveryFormat() throws IOException {
    assertThat(
            Files.readAllLines(
                Path.of(System.getProperty("graphalign.root"), "docs", "formats.md")))
        .containsSequence(Stream.of(Format.values()).map(Format::manualRow).toList());
  }
}
