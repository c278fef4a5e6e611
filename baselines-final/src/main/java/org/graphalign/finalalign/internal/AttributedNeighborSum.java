package org.graphalign.finalalign.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.EdgeWeights;
import org.graphalign.numerics.internal.Vectors;

/**
 * The neighbour sum with edge attributes. It works a source node at a time, on only the components
 * that the node's edges have, so its cost does not grow with the number of categories.
 */
final class AttributedNeighborSum implements NeighborSum {
  private static final int ROWS_PER_RANGE = 16;

  /** The entries of one component: the ends of its edges, and their values. */
  private record Entries(int[] firsts, int[] seconds, float[] values) {
    static Entries of(List<Entry> entries) {
      float[] values = new float[entries.size()];
      for (int k = 0; k < values.length; k++) {
        values[k] = entries.get(k).value();
      }
      return new Entries(
          entries.stream().mapToInt(Entry::first).toArray(),
          entries.stream().mapToInt(Entry::second).toArray(),
          values);
    }
  }

  private record Entry(int component, int first, int second, float value) {
    Entry reversed() {
      return new Entry(component, /* first= */ second, /* second= */ first, value);
    }
  }

  /** A source node's row of some {@code A_l}, with the {@code B_l} that goes with it. */
  private record Term(Entries sourceRow, Entries target) {}

  private final List<List<Term>> terms = new ArrayList<>();
  private final Parallel parallel;
  private final Matrix image;

  AttributedNeighborSum(
      Graph source,
      Graph target,
      List<String> types,
      DoubleUnaryOperator ofComponent,
      Parallel parallel) {
    this.parallel = parallel;
    image = Matrix.zeros(source.nodeCount(), target.nodeCount());
    Map<Integer, Entries> ofTarget = byComponent(entries(target, types, ofComponent).stream());
    Map<Integer, List<Entry>> rows =
        entries(source, types, ofComponent).stream()
            .flatMap(e -> Stream.of(e, e.reversed()))
            .collect(Collectors.groupingBy(Entry::first));
    for (int node = 0; node < source.nodeCount(); node++) {
      List<Term> ofNode = new ArrayList<>();
      byComponent(rows.getOrDefault(node, List.of()).stream())
          .forEach(
              (component, row) -> {
                Entries shared = ofTarget.get(component);
                if (shared != null) {
                  ofNode.add(new Term(row, shared));
                }
              });
      terms.add(ofNode);
    }
  }

  private static List<Entry> entries(
      Graph graph, List<String> types, DoubleUnaryOperator ofComponent) {
    UnitVectors vectors =
        new UnitVectors(graph.edgeAttributes(), EdgeTypes.columns(graph, types), graph.edgeCount());
    IntToDoubleFunction weight = EdgeWeights.relative(graph);
    List<Entry> entries = new ArrayList<>();
    graph.forEachEdge(
        (u, v, edge) -> {
          for (int a = 0; a < vectors.attributeCount(); a++) {
            double value =
                weight.applyAsDouble(edge) * ofComponent.applyAsDouble(vectors.value(a, edge));
            if (value != 0) {
              entries.add(new Entry(vectors.component(a, edge), u, v, (float) value));
            }
          }
        });
    return entries;
  }

  private static Map<Integer, Entries> byComponent(Stream<Entry> entries) {
    return entries.collect(
        Collectors.groupingBy(
            Entry::component,
            TreeMap::new,
            Collectors.collectingAndThen(Collectors.toList(), Entries::of)));
  }

  @Override
  public void replace(Matrix matrix) {
    parallel.forRanges(
        matrix.rows(),
        ROWS_PER_RANGE,
        () -> new float[matrix.columns()],
        (halfway, from, to) -> {
          for (int node = from; node < to; node++) {
            Arrays.fill(image.row(node), 0);
            for (Term term : terms.get(node)) {
              combineRows(term.sourceRow(), matrix, halfway);
              spreadAlongEdges(term.target(), halfway, image.row(node));
            }
          }
        });
    for (int node = 0; node < matrix.rows(); node++) {
      System.arraycopy(image.row(node), 0, matrix.row(node), 0, matrix.columns());
    }
  }

  private static void combineRows(Entries row, Matrix matrix, float[] out) {
    Arrays.fill(out, 0);
    for (int k = 0; k < row.values().length; k++) {
      Vectors.add(out, row.values()[k], matrix.row(row.seconds()[k]));
    }
  }

  private static void spreadAlongEdges(Entries edges, float[] in, float[] out) {
    int[] firsts = edges.firsts();
    int[] seconds = edges.seconds();
    float[] values = edges.values();
    for (int k = 0; k < values.length; k++) {
      out[firsts[k]] += values[k] * in[seconds[k]];
      out[seconds[k]] += values[k] * in[firsts[k]];
    }
  }
}
