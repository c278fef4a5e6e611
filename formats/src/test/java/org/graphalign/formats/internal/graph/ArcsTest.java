package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArcsTest {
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
        "b a / a b / b c!directed=yes!a>b b>a b>c",
        "a b 2 / b a 3 / b c 1!undirected=yes!a-b:3.0 b-c",
        "a b 1 / a b 5 / b a 5 / c c 1!!a-b a-b:5.0 c-c",
        "a b 2 / b a -3 / b c -1 / c b -4!undirected=yes!a-b:-3.0 a-b:2.0 b-c:-4.0",
        "a b 2 / a b 2 / a a 1 / b c -4!simple=yes!a-b:2.0 b-c:4.0",
        "source,target,weight,type / a,b,1,x / b,a,2,x / a,b,3,y / c!undirected=yes!a-b:2.0/x a-b:3.0/y",
        "source,target,type / a,b,x / a,b,y!type-column=none!a-b a-b",
        "source,target,interaction / a,b,0.5!!a-b",
        "Source,Target,Type,Weight / a,b,Directed,2 / b,c,Undirected,1!!a>b:2.0 b>c c>b",
        "Source,Target,Type,layer / b,a,Undirected,1!!a-b/1",
        "subject~predicate~object / b~feeds~a / a~eats~c!!a>c/eats b>a/feeds",
        "head relation tail / 2 7 1 / 1 8 3!undirected=yes!1-2/7 1-3/8",
        "source interaction target / b pp a!!a-b/pp",
        "2 7 1 / 1 8 3!columns=1,3 type-column=2!1>3/8 2>1/7",
        "7 2 1 4 / 8 1 3 1!type-column=1!1-2:4.0/7 1-3/8",
        "a b 7 / b c 8!type-column=3!a-b/7 b-c/8",
        "boss,aide,bond / a,b,x!type-column=bond!a-b/x",
        "a b {'type': 'x, y', 'weight': -2} / b c {}!!a-b:-2.0/x, y b-c",
        "a b {'order': 2}!type-column=order!a-b/2",
        "a pp b c / b pd a!!a-b/pd a-b/pp a-c/pp",
        "# Directed graph: x / 2 1 / 2 3!!2>1 2>3",
        ",a,b,c / a,0,2,0 / b,3,0,1 / c,0,1,0!!a>b:2.0 b>a:3.0 b>c c>b",
        ",c,a,b / c,0,2,1 / a,0,0,1 / b,0,0,0!!a-b a-c:2.0 b-c",
        ",a,b,c / a,1,-0.3,0 / b,-0.30000000000000004,0,0 / c,0,0,0!!a-a a-b:-0.30000000000000004",
        "%%MatrixMarket matrix coordinate real symmetric / 2 2 1 / 2 1 -2!directed=yes!1>2:-2.0 2>1:-2.0",
        "%%MatrixMarket matrix coordinate real skew-symmetric / 2 2 1 / 2 1 2!!1>2:-2.0 2>1:2.0",
        "p sp 3 2 / a 1 2 / a 2 3!!1>2 2>3",
        "p sp 2 2 / a 1 2 / a 2 1!!1-2",
        "graph [ edge [ source 2 target 1 type \"x\" ] edge [ source 2 target 1 ] directed 1 ]!!2>1 2>1/x",
        "digraph { edge [bond=x] b -> a; a -> a [bond=y, weight=-1] }!type-column=bond!a>a:-1.0/y b>a/x",
        "LEDA.GRAPH / void / string / -1 / 2 / |{a}| / |{b}| / 1 / 2 1 0 |{x}|!!b>a/x",
        "*Vertices 3 / *Arcs :1 \"x\" / 2 1 / *Edges :2 / 2 3!!2>1/x 2>3/2 3>2/2",
        "<graphml><key id='t' for='edge' attr.name='relation'><default>x</default></key><graph edgedefault='directed'><edge source='b' target='a'/><edge source='b' target='c' directed='false'><data key='t'>y</data></edge></graph></graphml>!!b>a/x b>c/y c>b/y"
      })
  void keepsWhatTheFileSaid(String text, String options, String arcs) {
    assertThat(Samples.shownArcs(read(text, options).named())).isEqualTo(arcs);
  }

  @ParameterizedTest
  @CsvSource({
    "a b / b a / b c,,true",
    "a b / b a / b c,undirected=yes,false",
    "a b / b a,,false",
    "a b / b c,,false"
  })
  void aListThatIsPartlyMutualIsPlainAndNamesTheFlag(String text, String options, boolean named) {
    GraphFile read = read(text, options);
    assertThat(read.graph().hasArcs()).isFalse();
    assertThat(String.join(" ", read.notices()).contains("--directed")).isEqualTo(named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "source,target,bond / a,b,x!type-column=bnod!Did you mean 'bond'",
        "a b x!columns=1,2 type-column=2!both names and types",
        "graph { a -- b }!type-column=bond!no edge has a type",
        "a b!directed=yes undirected=yes!Give one of the two"
      })
  void refusesFlagsThatDoNotFit(String text, String options, String message) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUndirectedEdgeCountsAsOftenAsItsCommonerDirection() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100; round++) {
      int[][][] listed = new int[4][4][2];
      StringBuilder text = new StringBuilder("source,target,type");
      for (int row = random.nextInt(1, 20); row > 0; row--) {
        int from = random.nextInt(4);
        int to = random.nextInt(4);
        int type = random.nextInt(2);
        listed[from][to][type]++;
        text.append(" / " + from + "," + to + ",t" + type);
      }
      List<String> expected = new ArrayList<>();
      for (int from = 0; from < 4; from++) {
        for (int to = from; to < 4; to++) {
          for (int type = 0; type < 2; type++) {
            expected.addAll(
                Collections.nCopies(
                    Math.max(listed[from][to][type], listed[to][from][type]),
                    from + "-" + to + "/t" + type));
          }
        }
      }
      GraphFile read = read(text.toString(), "");
      assertThat(Samples.shownArcs(read.named())).isEqualTo(String.join(" ", expected));
      assertThat(read.graph().withoutArcs()).isEqualTo(read(text.toString(), "simple=yes").graph());
    }
  }
}
