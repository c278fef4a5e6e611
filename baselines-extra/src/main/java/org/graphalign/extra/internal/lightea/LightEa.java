package org.graphalign.extra.internal.lightea;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.assignment.PartialAlignments;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * LightEA (Mao, Wang, Wu and Lan, 2022): each known pair gets a random label, which spreads over
 * nodes and relations. Nodes are compared by the labels of their triples.
 *
 * <p>With dimension d, the features take time {@code O(n d^2)} and comparing them {@code O(n1 n2
 * d)}, both in dense products. Memory is {@code O(n d)}.
 */
final class LightEa implements Aligner {
  static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", 1024, "length of a label").atLeast(2).atMost(16_384);
  static final Parameter<Boolean> ITERATIVE =
      Parameter.flag("iterative", false, "twice add the sure pairs to the known ones, and repeat");
  static final Parameter<String> ONLY_WITH =
      Parameter.text("only-with", "", "align only the nodes that have a value in this attribute");

  private static final int EXTENSIONS = 2;

  /** No two sources can have more than half of one target. */
  private static final double SURE = 0.5;

  private final int dimension;
  private final boolean iterative;
  private final String onlyWith;

  @Inject
  LightEa(Parameters parameters) {
    dimension = parameters.get(DIMENSION);
    iterative = parameters.get(ITERATIVE);
    onlyWith = parameters.get(ONLY_WITH);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    int offset = problem.source().nodeCount();
    Capacity.requireArray(
        (long) offset * SparseSinkhorn.KEPT, "lightea's candidates", "Use a smaller source.");
    List<int[]> known = knownPairs(problem, context);
    int[] sources = without(known, eligible(problem.source(), 0));
    int[] targets = without(known, eligible(problem.target(), offset));
    Ranker ranker =
        new Ranker(new Triples(problem.source(), problem.target()), LinearAlgebra.of(context));

    for (int pass = 0; iterative && pass < EXTENSIONS; pass++) {
      int[] freeSources = without(known, sources);
      int[] freeTargets = without(known, targets);
      Alignment guess =
          ranker.rank(known, freeSources, freeTargets, context.derive("pass " + pass));
      IntStream.range(0, freeSources.length)
          .filter(k -> guess.score(k) > SURE)
          .forEach(k -> known.add(new int[] {freeSources[k], freeTargets[guess.partner(k)]}));
    }
    return new PartialAlignments(problem, context)
        .addKnown(problem.knownPairs())
        .add(
            ranker.rank(known, sources, targets, context),
            sources,
            Arrays.stream(targets).map(node -> node - offset).toArray())
        .build();
  }

  private List<int[]> knownPairs(AlignmentProblem problem, Context context) {
    Mapping given = problem.knownPairs();
    if (given.matchedCount() == 0) {
      context.notice(
          "lightea spreads labels from known pairs, and has none. Give some with --known.");
    }
    if (onlyWith.isEmpty() && !problem.source().nodeAttributes().isEmpty()) {
      context.notice("lightea does not compare node attributes, and ignores them.");
    }
    List<int[]> known = new ArrayList<>();
    IntStream.range(0, given.sourceCount())
        .filter(node -> given.partner(node) != Mapping.NONE)
        .forEach(node -> known.add(new int[] {node, given.sourceCount() + given.partner(node)}));
    return known;
  }

  /** Returns the nodes that may be aligned, in the numbering of the triples. */
  private int[] eligible(Graph graph, int offset) {
    IntStream nodes = IntStream.range(0, graph.nodeCount());
    if (!onlyWith.isEmpty()) {
      Attribute mark =
          graph.nodeAttributes().stream()
              .filter(attribute -> attribute.name().equals(onlyWith))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "lightea's only-with names '%s', which is no node attribute of both graphs. Give it to both, or leave only-with out."
                              .formatted(onlyWith)));
      nodes = nodes.filter(node -> !mark.isMissing(node));
    }
    return nodes.map(node -> offset + node).toArray();
  }

  private static int[] without(List<int[]> known, int[] nodes) {
    BitSet taken = new BitSet();
    known.stream().flatMapToInt(Arrays::stream).forEach(taken::set);
    return Arrays.stream(nodes).filter(node -> !taken.get(node)).toArray();
  }

  /** One pass, from the known pairs to an alignment of some sources with some targets. */
  private final class Ranker {
    private final Triples triples;
    private final LinearAlgebra algebra;

    Ranker(Triples triples, LinearAlgebra algebra) {
      this.triples = triples;
      this.algebra = algebra;
    }

    Alignment rank(List<int[]> known, int[] sources, int[] targets, Context context) {
      context.progress("spreading", 0);
      int[] nodes = IntStream.concat(Arrays.stream(sources), Arrays.stream(targets)).toArray();
      Labels labels =
          Labels.spread(triples, known, dimension, context.derive("labels").random(), algebra);
      Matrix features = Features.of(nodes, triples, labels, algebra, context.derive("features"));
      context.progress("comparing", 0);
      return SparseSinkhorn.of(
              features.rowRange(0, sources.length),
              features.rowRange(sources.length, nodes.length),
              algebra,
              context)
          .rowMaxima(context);
    }
  }
}
