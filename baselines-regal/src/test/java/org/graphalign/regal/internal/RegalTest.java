package org.graphalign.regal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Toolbox;
import org.graphalign.numerics.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegalTest {
  private final Context context = Context.builder().seed(3).candidateCount(4).build();
  private final Toolbox tools = Toolbox.of(context);

  @Test
  void featuresAndInnerProductsAreThoseOfTheAuthorsProgram() throws IOException {
    Path shared = Path.of(System.getProperty("graphalign.shared", "missing"));
    assumeTrue(Files.isDirectory(shared), "../shared is absent");
    Path file = shared.resolve("reference/small-pair.json");
    JsonObject reference = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    Gson gson = new Gson();
    AlignmentProblem problem =
        AlignmentProblem.of(
            gson.fromJson(reference.get("source"), Edges.class).graph(),
            gson.fromJson(reference.get("target"), Edges.class).graph());

    double[][] features = new DegreeHistograms(2, 0.1).of(problem, tools.parallel());
    double[][] expected = gson.fromJson(reference.get("regal_features"), double[][].class);
    Matrix embedding =
        new LandmarkEmbedding(10)
            .embed(new NodeDistance(problem, features, 1, 1), context.random(), tools);
    double[][] products = gson.fromJson(reference.get("regal_inner_products"), double[][].class);

    for (int node = 0; node < 17; node++) {
      assertThat(features[node]).containsExactly(expected[node], within(1e-9));
    }
    for (int u = 0; u < 9; u++) {
      for (int v = 0; v < 8; v++) {
        assertThat(Vectors.dot(embedding.row(u), embedding.row(9 + v)))
            .isCloseTo(products[u][v], within(1e-5));
      }
    }
  }

  @Test
  void countsEachNodeOnceAtItsShortestDistance() {
    Graph triangleWithTail = new Edges(5, new int[][] {{0, 1}, {1, 2}, {0, 2}, {2, 3}}).graph();
    double[][] features =
        new DegreeHistograms(2, 0.5)
            .of(AlignmentProblem.of(triangleWithTail, triangleWithTail), tools.parallel());
    assertThat(features[0]).containsExactly(0.25, 2);
    assertThat(features[3]).containsExactly(1, 1);
    assertThat(features[4]).containsExactly(0, 0);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,1", "17,17", "1024,100", "2266,111"})
  void takesTenLandmarksForEachDoubling(int nodes, int landmarks) {
    assertThat(LandmarkEmbedding.landmarkCount(nodes, 10)).isEqualTo(landmarks);
  }

  @Test
  void attributesTellApartNodesThatLookAlike() {
    Graph.Builder builder = Graph.builder(12);
    IntStream.range(0, 12).forEach(node -> builder.addEdge(node, (node + 1) % 12));
    Graph ring =
        builder
            .build()
            .withNodeAttributes(
                List.of(
                    Attribute.categorical(
                        "colour", IntStream.range(0, 12).mapToObj(node -> "c" + node % 3).toList()),
                    Attribute.numeric(
                        "size", IntStream.range(0, 12).mapToDouble(node -> node % 4).toArray())));
    AlignmentProblem problem = AlignmentProblem.of(ring, ring);
    assertThat(GraphAlign.using("regal").align(problem).mapping()).isEqualTo(Mapping.identity(12));
    assertThat(GraphAlign.using("regal", Map.of("attribute-weight", 0)).align(problem).mapping())
        .isNotEqualTo(Mapping.identity(12));
  }

  @Test
  void aHubFarFromAllLandmarksStillHasAPartner() {
    Graph.Builder builder = Graph.builder(400);
    IntStream.range(1, 400).forEach(leaf -> builder.addEdge(0, leaf));
    AlignmentProblem stars = AlignmentProblem.of(builder.build(), builder.build());
    assertThat(GraphAlign.using("regal", Map.of("structure-weight", 100)).align(stars).partner(0))
        .isNotEqualTo(Mapping.NONE);
  }

  @Test
  void ranksTheSameCandidatesWithEitherSearch() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder builder = Graph.builder(200);
    IntStream.range(0, 1200)
        .forEach(edge -> builder.addEdge(random.nextInt(200), random.nextInt(200)));
    AlignmentProblem problem = AlignmentProblem.of(builder.build(), builder.build());
    Alignment tree =
        GraphAlign.using("regal", Map.of("search", "kd-tree")).withContext(context).align(problem);
    Alignment blocked =
        GraphAlign.using("regal", Map.of("search", "blocked")).withContext(context).align(problem);

    Candidates candidates = tree.candidates().orElseThrow();
    assertThat(blocked.candidates()).contains(candidates);
    assertThat(candidates.size()).isEqualTo(4 * 200);
    assertThat(IntStream.range(0, 200).filter(node -> candidates.target(node, 0) == node).count())
        .isGreaterThan(190);
  }

  record Edges(int nodes, int[][] edges) {
    Graph graph() {
      Graph.Builder graph = Graph.builder(nodes);
      Arrays.stream(edges).forEach(edge -> graph.addEdge(edge[0], edge[1]));
      return graph.build();
    }
  }
}
