package org.graphalign.view.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Random;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;
import org.graphalign.view.internal.doubt.Doubts;
import org.graphalign.view.internal.doubt.NextChecks;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page holds. {@code src/test/browser} tests how it behaves. */
class PageTest {
  @ParameterizedTest
  @ValueSource(strings = {"n", "<<<<<<<<<<<<<<<<<<<<", "中中中中中中中中中中中中中中中中中中中中"})
  void keepsToItsBytesAndSaysWhatItLeftOut(String prefix) {
    int nodes = 4000;
    long bytes = 400_000;
    Random random = new Random(1);
    Graph source = Views.random(random, nodes, true);
    Graph target = Views.random(random, nodes, true);
    AlignmentProblem problem = AlignmentProblem.of(source, target);
    Alignment alignment = Alignment.of(problem, Views.randomPartners(random, nodes, nodes, true));
    AlignmentView view =
        new AlignmentView(
            Views.named(prefix, source),
            Views.named(prefix, target),
            Outcome.of(problem, alignment),
            Views.ORIGIN);

    String json = Jsoup.parse(Views.text(out -> view.writePage(bytes, out))).select("#data").html();

    JsonObject data = JsonParser.parseString(json).getAsJsonObject();
    long pictureBytes = data.get("picture").toString().length();
    assertThat(json.getBytes(UTF_8).length - pictureBytes).isBetween(bytes / 2, bytes);
    int rows = data.getAsJsonArray("rows").size();
    assertThat(data.get("leftOut").getAsString().replace(",", ""))
        .contains("holds " + rows + " of 4000", "The other " + (nodes - rows) + " are left out");
  }

  /** Node 0 is a hub of sure pairs, 4 a hub of doubtful ones, 8 and 9 lie apart, and 11 alone. */
  @Test
  void asksAboutTheDoubtfulPairsWithTheMostDoubtAround() {
    Graph graph = Views.graph(12, "0-1 0-2 0-3 0-10 0-4 4-5 4-6 4-7 8-9");
    int[] known = Mapping.empty(12, 12).toArray();
    known[10] = 10;
    AlignmentProblem problem =
        AlignmentProblem.builder(graph, graph).knownPairs(Mapping.of(known, 12)).build();
    Alignment alignment =
        Alignment.builder(Mapping.identity(12))
            .probabilities(new double[] {0.8, 1, 1, 1, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0, 0})
            .build();

    int[] asked = NextChecks.choose(problem, alignment, new Doubts(problem, alignment), 10);

    assertThat(asked).startsWith(4, 8).containsExactlyInAnyOrder(0, 4, 5, 6, 7, 8, 9, 11);
  }
}
