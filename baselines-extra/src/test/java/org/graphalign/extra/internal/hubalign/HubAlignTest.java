package org.graphalign.extra.internal.hubalign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.api.contract.AlignerContract;
import org.graphalign.extra.internal.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HubAlignTest extends AlignerContract {
  private static final Context CONTEXT = Context.builder().build();

  HubAlignTest() {
    super("hubalign");
  }

  @ParameterizedTest
  @CsvSource({"40, 10", "70, 10", "150, 4", "250, 10", "70, 2"})
  void peelingAgreesWithAFullTableOfPairWeights(int edges, int limit) {
    Graph graph = Samples.random(50, edges, false, edges);
    assertThat(new Peeling(graph, CONTEXT).importance(limit, 0.2))
        .containsExactly(plainImportance(graph, limit), within(1e-9));
  }

  private static double[] plainImportance(Graph graph, int limit) {
    SimpleMatrix left = Samples.adjacency(graph);
    SimpleMatrix weights = left.copy();
    double[] own = new double[graph.nodeCount()];
    for (int top = 1; top < limit; top++) {
      for (int k = largestDegree(left, top); k > 0; k = largestDegree(left, top)) {
        do {
          plainSweep(k, left, weights, own);
        } while (k == 1 && largestDegree(left, 1) == 1);
      }
    }
    return IntStream.range(0, own.length)
        .mapToDouble(u -> 0.8 * own[u] + 0.2 * weights.getRow(u).elementSum())
        .toArray();
  }

  private static int largestDegree(SimpleMatrix left, int top) {
    return IntStream.range(0, left.getNumRows())
        .map(u -> (int) left.getRow(u).elementSum())
        .filter(degree -> degree <= top)
        .max()
        .orElse(0);
  }

  private static void plainSweep(int k, SimpleMatrix left, SimpleMatrix weights, double[] own) {
    for (int u = 0; u < own.length; u++) {
      SimpleMatrix row = left.getRow(u);
      if (row.elementSum() == k) {
        double x = own[u] + row.dot(weights.getRow(u));
        int[] around = IntStream.range(0, own.length).filter(v -> row.get(v) > 0).toArray();
        for (int v : around) {
          left.set(u, v, 0);
          left.set(v, u, 0);
          own[v] += k == 1 ? x : 0;
          for (int w : around) {
            weights.set(v, w, weights.get(v, w) + (v == w ? 0 : x / (k * (k - 1) / 2.0)));
          }
        }
      }
    }
  }

  /** Whole numbers make ties everywhere, and no rounding. */
  @ParameterizedTest
  @CsvSource({"40, 40, 50", "30, 45, 90", "45, 30, 40", "40, 40, 300", "20, 20, 0"})
  void growthAgreesWithRescanningAllScores(int sources, int targets, int edges) {
    Graph source = Samples.random(sources, edges, false, 1);
    Graph target = Samples.random(targets, edges, false, 2);
    SplittableRandom random = new SplittableRandom(edges);
    double[] first = random.ints(sources, 0, 6).asDoubleStream().toArray();
    double[] second = random.ints(targets, 0, 8).asDoubleStream().toArray();
    Growth growth = new Growth(AlignmentProblem.of(source, target), first, second);
    double[][] scores = new double[sources][targets];
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < targets; j++) {
        scores[i][j] = Math.min(first[i], second[j]);
      }
      int favourite = random.nextInt(targets);
      scores[i][favourite] += i % 3;
      growth.raise(i, i % 3, favourite);
    }
    assertThat(growth.grow(1, CONTEXT).mapping().toArray())
        .containsExactly(plainGrowth(source, target, scores));
  }

  private static int[] plainGrowth(Graph source, Graph target, double[][] scores) {
    int[] partners = Mapping.empty(source.nodeCount(), target.nodeCount()).toArray();
    Set<Integer> taken = new HashSet<>();
    while (taken.size() < Math.min(source.nodeCount(), target.nodeCount())) {
      int u = -1;
      int v = -1;
      for (int i = 0; i < partners.length; i++) {
        for (int j = 0; j < target.nodeCount(); j++) {
          if (partners[i] < 0 && !taken.contains(j) && (u < 0 || scores[i][j] > scores[u][v])) {
            u = i;
            v = j;
          }
        }
      }
      partners[u] = v;
      taken.add(v);
      for (int i : source.neighbors(u)) {
        for (int j : target.neighbors(v)) {
          scores[i][j]++;
          if (source.degree(i) == 1 && target.degree(j) == 1 && partners[i] < 0 && taken.add(j)) {
            partners[i] = j;
          }
        }
      }
    }
    return partners;
  }

  @Test
  void followsThePriorWhereTheGraphsSayNothing() {
    Graph bare = Graph.builder(6).build();
    Candidates.Builder prior = Candidates.builder(6, 6);
    IntStream.range(0, 6).forEach(node -> prior.add(node, node, 50).add(node, (node + 1) % 6, 20));
    Alignment alignment =
        GraphAlign.using("hubalign")
            .align(AlignmentProblem.builder(bare, bare).prior(prior.build()).build());
    assertThat(Samples.accuracy(alignment)).isEqualTo(1);
    assertThat(alignment.score(0)).isCloseTo(0.3, within(1e-12));
  }
}
