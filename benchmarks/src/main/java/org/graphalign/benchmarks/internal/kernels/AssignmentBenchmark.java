package org.graphalign.benchmarks.internal.kernels;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.assignment.LinearAssignment;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The exact dense assignment, beside JGraphT's. The script {@code scipy-assignment.py} times
 * SciPy's on the same matrices.
 */
@SuppressWarnings("NullAway.Init")
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class AssignmentBenchmark extends KernelBenchmark {
  /** Matrices of whole numbers, which the script can make bit for bit. */
  public enum Kind {
    /** Independent scores. */
    UNIFORM,
    /** Products of degrees from a power law, as in FAQ's first step. */
    DEGREES,
    /** Inner products in eight dimensions, where rows share their favourite columns. */
    LOW_RANK,
    /** A thousand values, so that many assignments tie. */
    TIES
  }

  @Param public Kind kind;

  /** JGraphT is too slow for 4000, so that size is asked for by hand. */
  @Param("400")
  public int size;

  private Matrix scores;

  @Setup
  public void prepare() {
    scores = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scores.row(i)[j] = score(i, size + j);
      }
    }
  }

  private float score(int row, int column) {
    return switch (kind) {
      case UNIFORM -> draw(row, column, 1 << 24);
      case DEGREES -> degree(row) * degree(column);
      case LOW_RANK ->
          IntStream.range(0, 8).map(k -> draw(row, k, 1000) * draw(column, k, 1000)).sum();
      case TIES -> draw(row, column, 1000);
    };
  }

  private static int degree(int node) {
    return 10_000 / (10 + draw(node, 0, 1000));
  }

  /** Hashes two indices to a number below the bound, with SplitMix64's multipliers. */
  private static int draw(int first, int second, int bound) {
    long bits = (((long) first << 32) + second + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return (int) ((bits >>> 33) % bound);
  }

  @Benchmark
  public int[] graphalign() {
    return LinearAssignment.maximize(scores, context());
  }

  /** The time includes building the graph, without which JGraphT cannot be given a matrix. */
  @Benchmark
  public double jgrapht() {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 2 * size).forEach(graph::addVertex);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        graph.setEdgeWeight(graph.addEdge(i, size + j), -scores.row(i)[j]);
      }
    }
    return new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, side(0), side(size))
        .getMatching()
        .getWeight();
  }

  private Set<Integer> side(int first) {
    return IntStream.range(first, first + size).boxed().collect(Collectors.toSet());
  }
}
