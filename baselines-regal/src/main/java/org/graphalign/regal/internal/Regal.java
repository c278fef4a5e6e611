package org.graphalign.regal.internal;

import static org.graphalign.regal.internal.RegalProvider.ATTRIBUTE_WEIGHT;
import static org.graphalign.regal.internal.RegalProvider.DISCOUNT;
import static org.graphalign.regal.internal.RegalProvider.HOPS;
import static org.graphalign.regal.internal.RegalProvider.LANDMARK_FACTOR;
import static org.graphalign.regal.internal.RegalProvider.STRUCTURE_WEIGHT;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;
import org.graphalign.numerics.Toolbox;

/**
 * REGAL (Heimann, Shen, Safavi and Koutra, CIKM 2018). It describes each node by the degrees around
 * it, embeds both graphs in one space by comparing all nodes with a few random landmarks, and
 * matches nearest neighbours.
 *
 * <p>With N nodes in all, the features take time proportional to the sum of squared degrees, the
 * embedding O(N log^2 N) and the search at worst O(N^2 log N). Memory is O(N log N).
 */
final class Regal implements Aligner {
  private final Parameters parameters;

  @Inject
  Regal(Parameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    long nodes = (long) problem.source().nodeCount() + problem.target().nodeCount();
    Svd.requireFeasible(
        LandmarkEmbedding.landmarkCount(nodes, parameters.get(LANDMARK_FACTOR)),
        "Lower regal's landmark-factor.");
    Toolbox tools = Toolbox.of(context);
    context.progress("features", 0);
    double[][] features =
        new DegreeHistograms(parameters.get(HOPS), parameters.get(DISCOUNT))
            .of(problem, tools.parallel());
    NodeDistance distance =
        new NodeDistance(
            problem, features, parameters.get(STRUCTURE_WEIGHT), parameters.get(ATTRIBUTE_WEIGHT));

    context.progress("embedding", 0);
    Matrix embedding =
        new LandmarkEmbedding(parameters.get(LANDMARK_FACTOR))
            .embed(distance, new SplittableRandom(context.seed()), tools);

    context.progress("matching", 0);
    int sources = problem.source().nodeCount();
    return tools.matchNearest(
        embedding.rowRange(0, sources),
        embedding.rowRange(sources, embedding.rows()),
        parameters.get(Toolbox.SEARCH));
  }
}
