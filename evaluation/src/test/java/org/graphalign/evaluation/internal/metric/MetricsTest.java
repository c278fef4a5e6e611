package org.graphalign.evaluation.internal.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.store.internal.MncHistogram;
import org.junit.jupiter.api.Test;

class MetricsTest {
  private static final Plugins PLUGINS = Plugins.load();

  private static OptionalDouble measure(String id, Outcome outcome) {
    return PLUGINS.create(PluginKind.METRIC, id).measure(outcome);
  }

  private static Graph random(int nodes, SplittableRandom random) {
    Graph.Builder graph = Graph.builder(nodes).addEdge(0, 1);
    IntStream.range(0, nodes)
        .forEach(edge -> graph.addEdge(random.nextInt(nodes), random.nextInt(nodes)));
    return graph.build();
  }

  private static Set<Set<Integer>> edges(Graph graph, IntUnaryOperator image) {
    Set<Set<Integer>> edges = new HashSet<>();
    graph.forEachEdge(
        (u, v, edge) ->
            edges.add(new HashSet<>(List.of(image.applyAsInt(u), image.applyAsInt(v)))));
    return edges;
  }

  @Property(seed = "1")
  void structuralMetricsEqualTheirDefinitionsOnSets(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph source = random(random.nextInt(2, 10), random);
    Graph target = random(random.nextInt(2, 10), random);
    int[] partners = random.ints(source.nodeCount(), -1, target.nodeCount()).toArray();
    AlignmentProblem problem = AlignmentProblem.of(source, target);
    Outcome outcome = Outcome.of(problem, Alignment.of(problem, partners));

    Set<Set<Integer>> conserved = edges(source, node -> partners[node]);
    conserved.retainAll(edges(target, node -> node));
    List<Integer> mapped = Arrays.stream(partners).boxed().toList();
    double induced = edges(target, node -> node).stream().filter(mapped::containsAll).count();
    double c = conserved.size();
    double jaccard = 0;
    for (int node = 0; node < partners.length; node++) {
      if (partners[node] >= 0) {
        Set<Integer> union =
            Arrays.stream(source.neighbors(node))
                .map(v -> partners[v])
                .filter(v -> v >= 0)
                .boxed()
                .collect(Collectors.toSet());
        List<Integer> actual = Arrays.stream(target.neighbors(partners[node])).boxed().toList();
        double common = actual.stream().filter(union::contains).count();
        union.addAll(actual);
        jaccard += union.isEmpty() ? 1 : common / union.size();
      }
    }

    assertThat(measure("ec", outcome)).hasValue(c / source.edgeCount());
    assertThat(measure("ics", outcome)).hasValue(induced == 0 ? 0 : c / induced);
    assertThat(measure("s3", outcome)).hasValue(c / (source.edgeCount() + induced - c));
    assertThat(measure("mnc", outcome)).hasValueCloseTo(jaccard / partners.length, within(1e-12));
  }

  @Test
  void accuracyLeavesOutKnownPairsAndCountsAbsentPartnersAsMisses() {
    Graph graph = Graph.builder(5).build();
    AlignmentProblem problem =
        AlignmentProblem.builder(graph, graph)
            .knownPairs(Mapping.of(new int[] {0, -1, -1, -1, -1}, 5))
            .build();
    Outcome outcome = Outcome.of(problem, Alignment.of(problem, new int[] {0, 1, 3, -1, 4}));
    Mapping truth = Mapping.of(new int[] {0, 1, 2, 3, -1}, 5);

    assertThat(measure("accuracy", outcome)).isEmpty();
    assertThat(measure("accuracy", outcome.withTruth(truth))).hasValue(1 / 3.0);
    assertThat(measure("accuracy", outcome.withTruth(truth, 1))).hasValue(0.25);
  }

  @Test
  void theHistogramSplitsByDegreeAndRightness() {
    Graph star = Graph.builder(5).addEdge(0, 1).addEdge(0, 2).addEdge(0, 3).addEdge(0, 4).build();
    AlignmentProblem problem = AlignmentProblem.of(star, star);
    Outcome outcome =
        Outcome.of(problem, Alignment.of(problem, new int[] {0, 1, 3, 2, -1}))
            .withTruth(Mapping.identity(5));

    String[] lists = MncHistogram.text(NodeMnc.histogram(outcome, 3, 20)).split("\\|");

    assertThat(lists).hasSize(6);
    assertThat(lists[0]).isEqualTo("0 ".repeat(19) + "1");
    assertThat(lists[1]).isEqualTo("1 " + "0 ".repeat(18) + "2");
    assertThat(lists[4]).isEqualTo("0 ".repeat(15) + "1 0 0 0 0");
  }
}
