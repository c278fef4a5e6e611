package org.graphalign.extra.internal.lightea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.contract.AlignerContract;
import org.graphalign.extra.internal.Samples;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.assignment.SparseScores;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.junit.jupiter.api.Test;

class LightEaTest extends AlignerContract {
  private static final Context CONTEXT = Context.builder().build();

  LightEaTest() {
    super("lightea", Map.of("dimension", 16));
  }

  private static GraphAlign lightea(String key, Object value) {
    return GraphAlign.using("lightea", Map.of("dimension", 72, key, value));
  }

  private static Graph knowledge(int nodes, int triples, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Arcs.Builder arcs =
        Arcs.builder().directed(true).add(0, 0, "r0", 1).add(0, 1, "r1", 1).add(0, 1, "r1", 1);
    for (int k = 0; k < triples; k++) {
      arcs.add(random.nextInt(nodes), random.nextInt(nodes), "r" + k % 3, 1);
    }
    return Graph.of(nodes, arcs.build());
  }

  private static SimpleMatrix unit(SimpleMatrix matrix) {
    return matrix.elementOp(
        (int i, int j, double value) -> value / Math.max(1e-300, matrix.getRow(i).normF()));
  }

  /** Each graph's triples as head, relation and tail; the reverse of a relation is 6 higher. */
  private static Set<List<Integer>> plainTriples(Graph source, Graph target) {
    Set<List<Integer>> triples = new HashSet<>();
    for (int side = 0; side < 2; side++) {
      Arcs arcs = (side == 0 ? source : target).arcs();
      int first = side * source.nodeCount();
      for (int arc = 0; arc < arcs.count(); arc++) {
        int relation = 3 * side + arcs.type(arc);
        triples.add(List.of(first + arcs.from(arc), relation, first + arcs.to(arc)));
        triples.add(List.of(first + arcs.to(arc), relation + 6, first + arcs.from(arc)));
      }
    }
    return triples;
  }

  @Test
  void labelsSpreadAsTheDenseFormulasSay() {
    Graph source = knowledge(12, 18, 1);
    Graph target = knowledge(10, 18, 2);
    SimpleMatrix s = new SimpleMatrix(22, 22);
    SimpleMatrix p = new SimpleMatrix(12, 22);
    SimpleMatrix q = new SimpleMatrix(22, 12);
    for (List<Integer> triple : plainTriples(source, target)) {
      int head = triple.get(0);
      int tail = triple.get(2);
      s.set(head, tail, s.get(head, tail) + (head == tail ? 0 : 1));
      s.set(head, head, s.get(head, head) + 2);
      p.set(triple.get(1), head, 1);
      q.set(tail, triple.get(1), 1);
    }
    SimpleMatrix seeds =
        SimpleMatrix.wrap(Labels.randomUnitRows(2, 8, new SplittableRandom(1)).toDoubles());
    SimpleMatrix e0 = new SimpleMatrix(22, 8);
    Map.of(0, 0, 15, 0, 5, 1, 12, 1).forEach((node, k) -> e0.setRow(node, seeds.getRow(k)));
    SimpleMatrix e1 = unit(s.mult(e0));
    SimpleMatrix e2 = unit(s.mult(e1).plus(q.mult(unit(p.mult(e0)))));

    List<int[]> known = List.of(new int[] {0, 15}, new int[] {5, 12});
    LinearAlgebra algebra = LinearAlgebra.of(CONTEXT);
    Matrix actual = Matrix.zeros(22, 24);
    Labels.spread(new Triples(source, target), known, 8, new SplittableRandom(1), algebra)
        .project(Matrix.of(CommonOps_DDRM.identity(24)), actual, algebra);

    assertThat(
            unit(e1.concatColumns(e2, e0))
                .minus(SimpleMatrix.wrap(actual.toDoubles()))
                .elementMaxAbs())
        .isLessThan(1e-6);
  }

  /** Random projections keep inner products, here those of the sums of outer products. */
  @Test
  void featuresCompareNodesByTheLabelsOfTheirTriples() {
    Triples triples = new Triples(knowledge(12, 30, 1), knowledge(10, 30, 2));
    LinearAlgebra algebra = LinearAlgebra.of(CONTEXT);
    List<int[]> known = IntStream.range(0, 6).mapToObj(k -> new int[] {k, 12 + k}).toList();
    Labels labels = Labels.spread(triples, known, 300, new SplittableRandom(1), algebra);
    SimpleMatrix relations = SimpleMatrix.wrap(labels.relations().toDoubles());
    Matrix padded = Matrix.zeros(22, 900);
    labels.project(Matrix.of(CommonOps_DDRM.identity(900)), padded, algebra);
    SimpleMatrix nodes = SimpleMatrix.wrap(padded.toDoubles());
    SimpleMatrix relationProducts = relations.mult(relations.transpose());
    SimpleMatrix nodeProducts = nodes.mult(nodes.transpose());
    SimpleMatrix products =
        nodeProducts.elementOp(
            (int u, int v, double value) -> {
              double sum = 0;
              for (int a = 0; a < triples.count(u); a++) {
                for (int b = 0; b < triples.count(v); b++) {
                  sum +=
                      relationProducts.get(triples.relation(u, a), triples.relation(v, b))
                          * nodeProducts.get(triples.tail(u, a), triples.tail(v, b));
                }
              }
              return sum;
            });
    SimpleMatrix cosines =
        products.elementOp(
            (int u, int v, double value) ->
                value / Math.sqrt(products.get(u, u) * products.get(v, v)));

    Matrix features =
        Features.of(IntStream.range(0, 22).toArray(), triples, labels, algebra, CONTEXT);

    SimpleMatrix actual = SimpleMatrix.wrap(algebra.innerProducts(features, features).toDoubles());
    assertThat(actual.minus(cosines).elementMaxAbs()).isLessThan(0.08);
  }

  @Test
  void sinkhornBalancesEachRowsLargestEntries() {
    SplittableRandom random = new SplittableRandom(1);
    Matrix sources = Labels.randomUnitRows(4, 30, random);
    Matrix targets = Labels.randomUnitRows(520, 30, random);
    SimpleMatrix cosines =
        SimpleMatrix.wrap(sources.toDoubles())
            .mult(SimpleMatrix.wrap(targets.toDoubles()).transpose());
    SimpleMatrix expected =
        cosines.elementOp(
            (int i, int j, double value) ->
                IntStream.range(0, 520).filter(k -> cosines.get(i, k) > value).count() < 500
                    ? Math.exp(value / 0.02)
                    : 0);
    for (int sweep = 0; sweep < 15; sweep++) {
      expected = Samples.balanced(expected);
    }

    SparseScores scores = SparseSinkhorn.of(sources, targets, LinearAlgebra.of(CONTEXT), CONTEXT);

    assertThat(scores.values()).hasSize(2000);
    for (int entry = 0; entry < 2000; entry++) {
      assertThat(scores.values()[entry] / expected.get(entry / 500, scores.targets()[entry]))
          .isCloseTo(1, within(1e-3));
    }
  }

  @Test
  void tellsLeavesApartByTheDirectionAndTypeOfTheirArcs() {
    Arcs.Builder arcs = Arcs.builder().directed(true);
    // Two hubs, with a known leaf and an unknown one of each of four kinds.
    for (int leaf = 2; leaf < 10; leaf++) {
      int hub = leaf < 6 ? 0 : 1;
      arcs.add(leaf % 2 == 0 ? hub : leaf, leaf % 2 == 0 ? leaf : hub, "r" + leaf / 2 % 2, 1);
    }
    Graph graph = Graph.of(10, arcs.build());
    int[] known = IntStream.range(0, 10).map(i -> i < 6 ? i : Mapping.NONE).toArray();
    AlignmentProblem problem =
        AlignmentProblem.builder(graph, graph).knownPairs(Mapping.of(known, 10)).build();
    assertThat(Samples.accuracy(lightea("iterative", false).align(problem))).isEqualTo(1);
  }

  @Test
  void iteratingReachesFurtherFromAFewKnownPairs() {
    Graph graph = Samples.random(200, 400, false, 1);
    int[] known = IntStream.range(0, 200).map(i -> i < 6 ? i : Mapping.NONE).toArray();
    AlignmentProblem problem =
        AlignmentProblem.builder(graph, graph.retainEdges(edge -> edge % 30 != 0))
            .knownPairs(Mapping.of(known, 200))
            .build();
    assertThat(Samples.accuracy(lightea("iterative", true).align(problem)))
        .isGreaterThan(Samples.accuracy(lightea("iterative", false).align(problem)) + 0.05);
  }

  @Test
  void alignsOnlyTheMarkedNodesIfAsked() {
    AlignmentProblem plain = Samples.seededCopy();
    double[] marks = IntStream.range(0, 120).mapToDouble(i -> i < 100 ? Double.NaN : 1).toArray();
    List<Attribute> marked = List.of(Attribute.numeric("test", marks));
    AlignmentProblem problem =
        AlignmentProblem.builder(
                plain.source().withNodeAttributes(marked),
                plain.target().withNodeAttributes(marked))
            .knownPairs(plain.knownPairs())
            .build();

    Alignment alignment = lightea("only-with", "test").align(problem);

    assertThat(alignment.mapping().matchedCount()).isEqualTo(24 + 20);
    assertThat(Samples.accuracy(alignment)).isEqualTo(44.0 / 120);
    assertThatThrownBy(() -> lightea("only-with", "tset").align(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'tset'");
  }

  @Test
  void saysThatItHasNoKnownPairs() {
    assertThat(Samples.notices(lightea("iterative", false), Samples.noisyCopy()))
        .anyMatch(notice -> notice.contains("--known"));
  }
}
