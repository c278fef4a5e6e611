package org.graphalign.netalign.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.contract.AlignerContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetAlignTest extends AlignerContract {
  private static final Context CONTEXT = Context.builder().build();

  NetAlignTest() {
    super("netalign");
  }

  private static List<String[]> triples(String name) throws IOException {
    Path shared = Path.of(System.getProperty("graphalign.shared", "missing"));
    assumeTrue(Files.isDirectory(shared), "../shared is absent");
    Path file = shared.resolve("datasets/pairs/lcsh2wiki-small").resolve(name);
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.strip().split("\\s+"))
        .toList();
  }

  private static Graph graph(String name, int nodes) throws IOException {
    Graph.Builder graph = Graph.builder(nodes);
    triples(name).forEach(t -> graph.addEdge(Integer.parseInt(t[0]), Integer.parseInt(t[1])));
    return graph.build();
  }

  private static double objective(AlignmentProblem problem, Mapping mapping, double beta) {
    Candidates prior = problem.prior().orElseThrow();
    double objective = 0;
    for (int u = 0; u < prior.sourceCount(); u++) {
      for (int rank = 0; rank < prior.count(u); rank++) {
        objective += prior.target(u, rank) == mapping.partner(u) ? prior.score(u, rank) : 0;
      }
      for (int v : problem.source().neighbors(u)) {
        if (u < v
            && mapping.partner(u) >= 0
            && mapping.partner(v) >= 0
            && problem.target().hasEdge(mapping.partner(u), mapping.partner(v))) {
          objective += beta;
        }
      }
    }
    return objective;
  }

  @ParameterizedTest
  @CsvSource({"1,905,915", "2,1215,1226"})
  void reachesOtherImplementationsObjectiveOnSubjectHeadings(double beta, double least, double most)
      throws IOException {
    Candidates.Builder prior = Candidates.builder(1919, 2000);
    triples("L.smat")
        .forEach(
            t ->
                prior.add(
                    Integer.parseInt(t[0]), Integer.parseInt(t[1]), Double.parseDouble(t[2])));
    AlignmentProblem problem =
        AlignmentProblem.builder(graph("A.smat", 1919), graph("B.smat", 2000))
            .prior(prior.build())
            .build();
    Alignment alignment = GraphAlign.using("netalign", Map.of("beta", beta)).align(problem);
    assertThat(alignment.mapping().isOneToOne()).isTrue();
    assertThat(alignment.diagnostics()).containsEntry("squares", 4413.0);
    assertThat(objective(problem, alignment.mapping(), beta))
        .isBetween(least, most)
        .isCloseTo(alignment.diagnostics().get("objective"), within(1e-6));
  }

  private static Graph random(int nodes, SplittableRandom random) {
    Graph.Builder graph = Graph.builder(nodes);
    IntStream.range(0, 3 * nodes)
        .forEach(k -> graph.addEdge(random.nextInt(nodes), random.nextInt(nodes)));
    return graph.build();
  }

  @Property(seed = "1", tries = 40)
  void findsEachSquareOnce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph source = random(12, random);
    Graph target = random(9, random);
    Candidates.Builder prior = Candidates.builder(12, 9);
    IntStream.range(0, 30).forEach(k -> prior.add(random.nextInt(12), random.nextInt(9), 1));
    CandidateGraph pairs = CandidateGraph.of(prior.build());
    List<Set<Integer>> expected = new ArrayList<>();
    for (int e = 0; e < pairs.size(); e++) {
      for (int f = 0; f < e; f++) {
        if (source.hasEdge(pairs.sources()[e], pairs.sources()[f])
            && target.hasEdge(pairs.targets()[e], pairs.targets()[f])) {
          expected.add(Set.of(e, f));
        }
      }
    }
    Squares squares = Squares.find(source, target, pairs, CONTEXT);
    assertThat(
            IntStream.range(0, squares.size())
                .mapToObj(k -> Set.of(squares.firsts()[k], squares.seconds()[k])))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void conservedEdgesOutweighAMisleadingPrior() {
    Graph graph = random(200, new SplittableRandom(1));
    Candidates.Builder prior = Candidates.builder(200, 200);
    IntStream.range(0, 200).forEach(u -> prior.add(u, u, 0.5).add(u, (u + 1) % 200, 1));
    AlignmentProblem problem = AlignmentProblem.builder(graph, graph).prior(prior.build()).build();
    assertThat(GraphAlign.using("netalign").align(problem).mapping())
        .isEqualTo(Mapping.identity(200));
    assertThat(GraphAlign.using("netalign", Map.of("beta", 0)).align(problem).mapping().toArray())
        .isEqualTo(IntStream.range(0, 200).map(u -> (u + 1) % 200).toArray());
  }

  private static double reached(Map<String, ?> parameters, Context context) {
    Graph graph = random(100, new SplittableRandom(1));
    return GraphAlign.using("netalign", parameters)
        .withContext(context)
        .align(AlignmentProblem.of(graph, graph))
        .diagnostics()
        .get("objective");
  }

  @Test
  void oneRoundOrMessagesFrozenByDampingReachLess() {
    double usual = reached(Map.of(), CONTEXT);

    assertThat(reached(Map.of("rounds", 1), CONTEXT)).isLessThan(usual);
    assertThat(reached(Map.of("damping", 0.01), CONTEXT)).isLessThan(usual);
  }

  @Test
  void veryManyRoundsEndBeforeTheyOverflow() {
    List<String> notices = new ArrayList<>();

    assertThat(reached(Map.of("rounds", 5000), Context.builder().onNotice(notices::add).build()))
        .isGreaterThanOrEqualTo(reached(Map.of(), CONTEXT));
    assertThat(notices).singleElement().asString().contains("would overflow");
  }

  @Test
  void keepsAKnownPairThatIsWorthNothing() {
    Graph edgeless = Graph.builder(3).build();
    AlignmentProblem problem =
        AlignmentProblem.builder(edgeless, edgeless)
            .knownPairs(Mapping.of(new int[] {2, -1, -1}, 3))
            .build();
    assertThat(GraphAlign.using("netalign", Map.of("alpha", 0)).align(problem).partner(0))
        .isEqualTo(2);
  }

  @Test
  void refusesWeightsThatWouldOverflow() {
    Graph one = Graph.builder(1).build();
    AlignmentProblem problem =
        AlignmentProblem.builder(one, one)
            .prior(Candidates.builder(1, 1).add(0, 0, 1e308).build())
            .build();
    assertThatThrownBy(() -> GraphAlign.using("netalign").align(problem))
        .isInstanceOf(InputException.class);
  }
}
