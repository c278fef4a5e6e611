package org.graphalign.cone.internal.walk;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * Skip-gram (Mikolov, Chen, Corrado and Dean, 2013) by stochastic gradient descent: the nodes
 * around each place in a walk learn to predict the node at it.
 *
 * <p>It is written by hand because libraries let their threads race for the vectors, so that no two
 * runs agree. This one takes one thread, and the seed decides its result.
 *
 * @param window the furthest that two nodes of a walk may be apart and count as close
 * @param epochs the passes over the walks
 * @param learningRate the first step's length, from which the steps fall linearly to 0
 */
record SkipGram(int window, int epochs, double learningRate) {
  static final Parameter<Integer> EPOCHS =
      Parameter.integer("epochs", 1, "The passes over the walks.").atLeast(1);
  static final Parameter<Double> LEARNING_RATE =
      Parameter.real("learning-rate", 0.025, "Skip-gram's first step; later ones fall to 0.")
          .above(0)
          .atMost(1);

  static Parameter<Integer> windowParameter(int defaultWindow) {
    return Parameter.integer(
            "window",
            defaultWindow,
            "The most steps between two nodes of a walk that count as close.")
        .atLeast(1)
        .atMost(1e6);
  }

  static SkipGram of(Parameters parameters, Parameter<Integer> window) {
    return new SkipGram(
        parameters.get(window), parameters.get(EPOCHS), parameters.get(LEARNING_RATE));
  }

  Embedding train(Walks walks, Objective objective, int dimension, Context context) {
    SplittableRandom random = context.derive("training").random();
    Matrix vectors = randomStart(walks.graph(), dimension, random);
    WindowStep step = new WindowStep(vectors, objective, random);
    double total = (double) epochs * walks.count();
    long[] done = {0};
    for (int epoch = 0; epoch < epochs; epoch++) {
      walks.forEach(
          context,
          walk -> {
            double progress = done[0]++ / total;
            if (done[0] % 1000 == 0) {
              context.progress("skip-gram", progress);
            }
            for (int place = 0; place < walk.length; place++) {
              // A random reach makes near nodes count more than far ones.
              step.learn(
                  walk, place, 1 + random.nextInt(window), (float) (learningRate * (1 - progress)));
            }
          });
    }
    return finite(vectors);
  }

  /** An isolated node is in no walk, and keeps zeros so that it is not taken for a learnt one. */
  private static Matrix randomStart(Graph graph, int dimension, SplittableRandom random) {
    Matrix vectors = Matrix.zeros(graph.nodeCount(), dimension);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int j = 0; j < dimension && graph.degree(node) > 0; j++) {
        vectors.row(node)[j] = (float) (random.nextDouble(-0.5, 0.5) / dimension);
      }
    }
    return vectors;
  }

  private Embedding finite(Matrix vectors) {
    if (!IntStream.range(0, vectors.rows())
        .allMatch(i -> Double.isFinite(Vectors.norm(vectors.row(i))))) {
      throw new InputException(
          "skip-gram diverged at learning-rate "
              + learningRate
              + ". Choose a lower one, or a smaller window.");
    }
    return Embedding.of(vectors.rows(), vectors.columns(), vectors.toArray());
  }
}
