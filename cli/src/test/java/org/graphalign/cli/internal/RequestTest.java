package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigSchema;
import org.graphalign.formats.internal.io.Option;
import org.graphalign.pairs.internal.PairSpec;
import org.junit.jupiter.api.Test;

/** The Java half of the Python package, whose own tests cover the rest. */
class RequestTest {
  private static final String GRAPH = "a b\nb c\nb d\nc d\nd d\n";

  private static Map<String, JsonElement> replies(String... args) throws IOException {
    String line =
        new Gson().toJson(Map.of("args", List.of(args), "sizes", Map.of("it", GRAPH.length())));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Request.read(new ByteArrayInputStream((line + "\n" + GRAPH).getBytes(StandardCharsets.UTF_8)))
        .answer("@", out);
    Map<String, JsonElement> byKind = new HashMap<>();
    out.toString(StandardCharsets.UTF_8)
        .lines()
        .filter(reply -> !reply.isEmpty())
        .map(reply -> JsonParser.parseString(reply.substring(1)).getAsJsonArray())
        .forEach(reply -> byKind.putIfAbsent(reply.get(0).getAsString(), reply.get(1)));
    return byKind;
  }

  @Test
  void aCommandReadsHeldFilesAndAnswersWithValues() throws IOException {
    Map<String, JsonElement> replies = replies("align", "it", "it");
    JsonObject aligned = replies.get("aligned").getAsJsonObject();

    assertThat(aligned.getAsJsonArray("sources")).hasToString("[\"a\",\"b\",\"c\",\"d\"]");
    assertThat(aligned.getAsJsonObject("figures").get("edges_conserved").getAsInt()).isEqualTo(4);
    assertThat(replies.get("notice").getAsString()).startsWith("it: dropped 1 self loop");
    assertThat(replies.get("ended")).hasToString("[0,\"\"]");
  }

  @Test
  void aMistakeEndsTheRequestWithItsMessage() throws IOException {
    Map<String, JsonElement> replies = replies("align", "it", "it", "--top=0");

    assertThat(replies.get("failed").getAsString()).isEqualTo("`top` must be at least 1.");
    assertThat(replies.get("ended")).hasToString("[2,\"\"]");
  }

  @Test
  void aMisspeltKeywordAndAWrongNumberAreNamedAsPythonHasThem() throws IOException {
    assertThat(replies("align", "it", "it", "--node-typ=a").get("failed").getAsString())
        .isEqualTo(
            "there is no option 'node_typ'. Did you mean 'node_type'? See help(graphalign.align).");
    assertThat(replies("align", "it", "it", "--min-score=high").get("failed").getAsString())
        .startsWith("`min_score` takes a number, not 'high'.");
  }

  @Test
  void everyDeclaredOptionIsAFlagAKeyAndAKeyword() {
    String schema = ConfigSchema.text(Plugins.load());
    for (Option option : PairSpec.OPTIONS.subList(2, PairSpec.OPTIONS.size())) {
      assertThat(Arguments.optionsOf(new AlignCommand())).containsKey(option.flag());
      assertThat(schema).contains('"' + option.name() + "\":");
      assertThat(Keywords.inPlaceOfFlags("Give " + option.flag() + "."))
          .contains(option.name().replace('-', '_'))
          .doesNotContain("--");
    }
  }

  @Test
  void flagsBecomeKeywordsButNotInTheUsersText() {
    assertThat(
            Keywords.inPlaceOfFlags(
                "the target's 'a --b' is odd. Give --directed, --first-index 0, --columns 2,3,"
                    + " --prior similar-names or --type-column a column."))
        .isEqualTo(
            "the target's 'a --b' is odd. Give directed=True, first_index=0, columns=\"2,3\","
                + " prior=\"similar-names\" or `type_column` a column.");
  }
}
