package org.graphalign.cone.internal;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.TransportPlan;

/**
 * Step 2, embedding space alignment: a convex initialisation, and then stochastic Wasserstein
 * Procrustes (Grave, Joulin and Berthet, 2019).
 */
public final class SpaceAlignment {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 50, "The steps of stochastic Wasserstein Procrustes.")
          .atLeast(0);
  static final Parameter<Integer> BATCH =
      Parameter.integer("batch", 10, "The nodes of each graph that a step samples.").atLeast(1);
  static final Parameter<Double> RATE =
      Parameter.real(
              "rate", 1, "The learning rate. Twice the batch gives the step in the paper's text.")
          .atLeast(0)
          .atMost(1e6);
  static final Parameter<Double> REGULARIZATION =
      Parameter.real("regularization", 0.05, "Sinkhorn's regularisation in Wasserstein Procrustes.")
          .atLeast(1e-6);

  private final Parameters parameters;
  private final Context context;
  private final LinearAlgebra algebra;
  private final SplittableRandom random;

  public SpaceAlignment(Parameters parameters, Context context) {
    this.parameters = parameters;
    this.context = context;
    algebra = LinearAlgebra.of(context);
    random = context.derive("batches").random();
  }

  /** The paper's Algorithm 1. The comments give its lines and equations. */
  public DMatrixRMaj alignEmbeddings(Matrix y1, Matrix y2, Graph a1, Graph a2) {
    int iterations = parameters.get(ITERATIONS); // T
    int b = Math.min(parameters.get(BATCH), Math.min(y1.rows(), y2.rows()));
    double eta = parameters.get(RATE) / (2.0 * b); // as in the authors' program
    double lambda = parameters.get(REGULARIZATION);

    // Convex initialisation
    Correspondence pStar = ConvexStart.of(parameters).minimize(a1, a2, context); // 2, Eq. 5
    DMatrixRMaj q = Procrustes.solve(y1, pStar.times(y2, algebra), algebra); // 3 and 4, Eq. 2

    // Stochastic alternating optimisation of Eq. 4
    for (int t = 1; t <= iterations && b > 0; t++) { // 5
      context.progress("Wasserstein Procrustes", (t - 1.0) / iterations);
      Matrix y1t = minibatch(y1, b);
      Matrix y2t = minibatch(y2, b);
      Matrix pt = wasserstein(Matrix.of(algebra.multiply(y1t, q)), y2t, lambda); // 6, Eq. 3
      ThinProduct gt = new ThinProduct(-2, y1t, algebra.multiply(pt, y2t)); // 7
      q = Procrustes.descend(q, eta, gt, algebra); // 8 and 9
    }
    return q; // 10
  }

  private Matrix minibatch(Matrix y, int b) {
    return y.selectRows(random.ints(0, y.rows()).distinct().limit(b).toArray());
  }

  /** Returns Sinkhorn's soft matching of the rows, which pairs those that point the same way. */
  private Matrix wasserstein(Matrix sources, Matrix targets, double lambda) {
    Matrix cost = algebra.innerProducts(sources, targets);
    for (int i = 0; i < cost.rows(); i++) {
      cost.scaleRow(i, -1);
    }
    TransportPlan plan = new TransportPlan(cost.rows(), cost.columns(), algebra.parallel());
    ConvexStart.sinkhorn(lambda).solveInPlace(cost, plan, algebra.parallel());
    return cost;
  }
}
