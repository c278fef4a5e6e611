package org.graphalign.extra.internal.parrot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.Exponential;

/**
 * A vector of length 1 for each node of both graphs, by which PARROT compares them. A node about
 * which nothing is known has equal entries.
 */
record Descriptions(Matrix source, Matrix target) {
  private static final int MOST_STEPS = 100;
  private static final double TOLERANCE = 1e-5;

  /** Returns the nodes' scores in a walk with restart for each known pair. */
  static Descriptions positions(
      Walk source, Walk target, Mapping known, float restart, Parallel parallel) {
    int[] sources =
        IntStream.range(0, source.size()).filter(i -> known.partner(i) != Mapping.NONE).toArray();
    int[] targets = Arrays.stream(sources).map(known::partner).toArray();
    Restarts first = new Restarts(source, sources, restart, parallel);
    Restarts second = new Restarts(target, targets, restart, parallel);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (Math.max(first.step(), second.step()) <= TOLERANCE) {
        break;
      }
    }
    return new Descriptions(unit(first.scores), unit(second.scores));
  }

  /** Returns the nodes' attributes, with categories one-hot and gaps 0. */
  static Descriptions attributes(AlignmentProblem problem) {
    return new Descriptions(attributes(problem.source()), attributes(problem.target()));
  }

  private static Matrix attributes(Graph graph) {
    List<Attribute> attributes = graph.nodeAttributes();
    double[] values = new double[attributes.stream().mapToInt(Descriptions::width).sum()];
    float[][] rows = new float[graph.nodeCount()][];
    for (int node = 0; node < rows.length; node++) {
      Arrays.fill(values, 0);
      int first = 0;
      double largest = Double.MIN_NORMAL;
      for (Attribute attribute : attributes) {
        if (!attribute.isMissing(node)) {
          double value = attribute.isCategorical() ? 1 : attribute.value(node);
          values[first + (attribute.isCategorical() ? (int) attribute.value(node) : 0)] = value;
          largest = Math.max(largest, Math.abs(value));
        }
        first += width(attribute);
      }
      // Over the largest, so that a float can hold them.
      rows[node] = new float[values.length];
      for (int k = 0; k < values.length; k++) {
        rows[node][k] = (float) (values[k] / largest);
      }
    }
    return unit(Matrix.wrap(rows, values.length));
  }

  private static int width(Attribute attribute) {
    return Math.max(1, attribute.categories().size());
  }

  private static Matrix unit(Matrix rows) {
    for (int i = 0; i < rows.rows(); i++) {
      if (Vectors.norm(rows.row(i)) == 0) {
        Arrays.fill(rows.row(i), 1);
      }
    }
    rows.normalizeRows(0);
    return rows;
  }

  /** Adds {@code weight exp(-cosine)} for each pair of a source and a target. */
  void addDissimilarities(double weight, Matrix costs, LinearAlgebra algebra) {
    algebra.innerProducts(
        source,
        target,
        (i, cosines) -> {
          // exp(-c) = e exp(-c - 1), whose exponent is not positive.
          Vectors.scale(cosines, -1);
          Vectors.addConstant(cosines, -1);
          Exponential.ofNonPositive(cosines, cosines);
          Vectors.add(costs.row(i), (float) (weight * Math.E), cosines);
        });
  }

  /** The iteration {@code R = (1 - restart) W R + restart E} on one graph. */
  private static final class Restarts {
    private final Walk walk;
    private final int[] anchors;
    private final float restart;
    private final Parallel parallel;
    private Matrix scores;
    private Matrix spare;

    Restarts(Walk walk, int[] anchors, float restart, Parallel parallel) {
      this.walk = walk;
      this.anchors = anchors;
      this.restart = restart;
      this.parallel = parallel;
      scores = Matrix.zeros(walk.size(), anchors.length);
      spare = Matrix.zeros(walk.size(), anchors.length);
    }

    /** Returns the largest change. */
    float step() {
      Matrix next = spare;
      walk.multiplyLeft(scores, next);
      parallel.forEach(next.rows(), next.columns(), i -> Vectors.scale(next.row(i), 1 - restart));
      for (int k = 0; k < anchors.length; k++) {
        next.row(anchors[k])[k] += restart;
      }
      spare = scores;
      scores = next;
      return Costs.largestChange(spare, scores, parallel);
    }
  }
}
