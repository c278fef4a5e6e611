package org.graphalign.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.internal.Permutations;
import org.junit.jupiter.api.Test;

class GraphAlignTest {
  private static final Graph LOOSE = Graph.builder(200).build();

  @Test
  void nodeOrderTellsTheAlignerNothing() {
    Aligner byIndex = (problem, context) -> Alignment.builder(Mapping.identity(200)).build();

    Mapping mapping = GraphAlign.using(byIndex).align(AlignmentProblem.of(LOOSE, LOOSE)).mapping();

    assertThat(mapping.isOneToOne()).isTrue();
    assertThat(IntStream.range(0, 200).filter(node -> mapping.partner(node) == node).count())
        .isLessThan(8);
  }

  @Test
  void eachCallDrawsFromOneFreshStream() {
    Aligner drawing =
        (problem, context) -> {
          int[] partners =
              IntStream.range(0, 200).map(node -> context.random().nextInt(200)).toArray();
          return Alignment.builder(Mapping.of(partners, 200)).build();
        };
    GraphAlign seeded = GraphAlign.using(drawing).withContext(Context.builder().seed(3).build());
    AlignmentProblem problem = AlignmentProblem.of(LOOSE, LOOSE);

    Mapping first = seeded.align(problem).mapping();

    assertThat(IntStream.of(first.toArray()).distinct().count()).isGreaterThan(100);
    assertThat(seeded.align(problem).mapping()).isEqualTo(first);
  }

  @Test
  void aDerivedStreamDoesNotDependOnWhatWasDrawnBefore() {
    Context context = Context.builder().seed(3).build();
    long before = context.derive("part").random().nextLong();
    long drawn = context.random().nextLong();

    assertThat(context.derive("part").random().nextLong()).isEqualTo(before).isNotEqualTo(drawn);
  }

  @Test
  void anAlignerCannotReplayTheShuffleFromItsContext() {
    Graph.Builder path = Graph.builder(200);
    IntStream.range(1, 200).forEach(node -> path.addEdge(node - 1, node));
    Graph graph = path.build();
    Aligner byIndex = (problem, context) -> Alignment.builder(Mapping.identity(200)).build();
    Aligner replay =
        (problem, context) -> {
          Mapping undone = GraphAlign.using(byIndex).withContext(context).align(problem).mapping();
          return Alignment.builder(Mapping.of(Permutations.inverse(undone.toArray()), 200)).build();
        };

    Mapping mapping = GraphAlign.using(replay).align(AlignmentProblem.of(graph, graph)).mapping();

    assertThat(IntStream.range(0, 200).filter(node -> mapping.partner(node) == node).count())
        .isLessThan(8);
  }

  @Test
  void hintsFollowTheShuffleAndAnswersComeBack() {
    double[] numbers = IntStream.range(0, 200).asDoubleStream().toArray();
    float[] vectors = new float[200];
    IntStream.range(0, 200).forEach(node -> vectors[node] = node);
    Graph numbered = LOOSE.withNodeAttributes(List.of(Attribute.numeric("number", numbers)));
    Candidates prior = Candidates.builder(200, 200).add(3, 70, 0.5).build();
    AlignmentProblem problem =
        AlignmentProblem.builder(numbered, numbered)
            .prior(prior)
            .knownPairs(Mapping.identity(200))
            .embeddings(Embedding.of(200, 1, vectors), Embedding.of(200, 1, vectors))
            .build();
    Aligner echo =
        (seen, context) -> {
          int partner = seen.knownPairs().partner(42);
          assertThat(seen.target().nodeAttributes().get(0).value(partner)).isEqualTo(42);
          assertThat(seen.targetEmbedding().orElseThrow().vector(partner)).containsExactly(42);
          return Alignment.builder(seen.knownPairs())
              .scores(numbers)
              .candidates(seen.prior().orElseThrow())
              .build();
        };

    Alignment answer = GraphAlign.using(echo).align(problem);

    assertThat(answer.mapping()).isEqualTo(Mapping.identity(200));
    assertThat(answer.candidates()).contains(prior);
    assertThat(answer.score(9)).isEqualTo(9);
  }
}
