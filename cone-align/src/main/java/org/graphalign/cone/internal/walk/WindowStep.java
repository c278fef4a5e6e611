package org.graphalign.cone.internal.walk;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * Skip-gram's gradient step for one place in a walk. The nodes around it answer the same questions,
 * which makes the step three small matrix products (Ji, Satish, Li and Dubey, 2016).
 */
final class WindowStep {
  /** Rows are taken four at a time, and zeros fill up the last group. */
  private static final int GROUP = 4;

  /**
   * The most nodes that share a step. On a small component the same few vectors fill a window, and
   * their summed gradients would overshoot.
   */
  private static final int BATCH = 12;

  private static final int SIGMOID_RANGE = 6;
  private static final int SIGMOID_STEPS = 128;

  private final Matrix vectors;
  private final Matrix outputVectors;
  private final Objective objective;
  private final SplittableRandom random;
  private final float[] sigmoid = new float[2 * SIGMOID_RANGE * SIGMOID_STEPS];
  private final float[] zeros;
  private final int[] questions;
  private final float[] answers;
  private final float[][] inputs;

  /** Copies of the output vectors as they were before the step. */
  private final float[][] outputs;

  /** For each input and output their inner product, and then the step that it calls for. */
  private final float[][] steps;

  WindowStep(Matrix vectors, Objective objective, SplittableRandom random) {
    this.vectors = vectors;
    this.objective = objective;
    this.random = random;
    outputVectors = Matrix.zeros(vectors.rows(), vectors.columns());
    zeros = new float[vectors.columns()];
    questions = new int[objective.mostQuestions()];
    answers = new float[questions.length];
    inputs = new float[BATCH + GROUP][];
    outputs = new float[questions.length + GROUP][zeros.length];
    steps = new float[inputs.length][outputs.length];
    for (int k = 0; k < sigmoid.length; k++) {
      sigmoid[k] = (float) (1 / (1 + Math.exp(SIGMOID_RANGE - (k + 0.5) / SIGMOID_STEPS)));
    }
  }

  /** Teaches the nodes within {@code reach} of the place to predict the node at it. */
  void learn(int[] walk, int place, int reach, float rate) {
    int last = Math.min(walk.length - 1, place + reach);
    int count = 0;
    for (int k = Math.max(0, place - reach); k <= last; k++) {
      if (k != place) {
        inputs[count++] = vectors.row(walk[k]);
      }
      if (count == BATCH || (k == last && count > 0)) {
        descend(count, walk[place], rate);
        count = 0;
      }
    }
  }

  private void descend(int inputCount, int node, float rate) {
    int outputCount = objective.ask(node, questions, answers, random);
    for (int o = 0; o < outputCount; o++) {
      System.arraycopy(outputVectors.row(questions[o]), 0, outputs[o], 0, zeros.length);
    }
    Arrays.fill(inputs, inputCount, inputCount + GROUP, zeros);

    for (int i = 0; i < inputCount; i += GROUP) {
      for (int o = 0; o < outputCount; o += 2) {
        innerProducts(i, o);
      }
    }
    for (int i = 0; i < inputCount; i++) {
      for (int o = 0; o < outputCount; o++) {
        steps[i][o] = rate * (answers[o] - sigmoid(steps[i][o]));
      }
      Arrays.fill(steps[i], outputCount, outputCount + GROUP, 0);
    }
    moveOutputs(inputCount, outputCount);
    moveInputs(inputCount, outputCount);
  }

  private float sigmoid(float x) {
    int k = (int) ((x + SIGMOID_RANGE) * SIGMOID_STEPS);
    return k < 0 ? 0 : k >= sigmoid.length ? 1 : sigmoid[k];
  }

  /** Forms eight sums side by side, since each on its own waits for its last addition. */
  private void innerProducts(int i, int o) {
    float[] a = inputs[i];
    float[] b = inputs[i + 1];
    float[] c = inputs[i + 2];
    float[] d = inputs[i + 3];
    float[] x = outputs[o];
    float[] y = outputs[o + 1];
    float ax = 0;
    float ay = 0;
    float bx = 0;
    float by = 0;
    float cx = 0;
    float cy = 0;
    float dx = 0;
    float dy = 0;
    for (int j = 0; j < x.length; j++) {
      ax += a[j] * x[j];
      ay += a[j] * y[j];
      bx += b[j] * x[j];
      by += b[j] * y[j];
      cx += c[j] * x[j];
      cy += c[j] * y[j];
      dx += d[j] * x[j];
      dy += d[j] * y[j];
    }
    store(i, o, ax, ay);
    store(i + 1, o, bx, by);
    store(i + 2, o, cx, cy);
    store(i + 3, o, dx, dy);
  }

  private void store(int i, int o, float first, float second) {
    steps[i][o] = first;
    steps[i][o + 1] = second;
  }

  private void moveOutputs(int inputCount, int outputCount) {
    for (int o = 0; o < outputCount; o++) {
      for (int i = 0; i < inputCount; i += GROUP) {
        Vectors.addFour(
            outputVectors.row(questions[o]),
            steps[i][o],
            inputs[i],
            steps[i + 1][o],
            inputs[i + 1],
            steps[i + 2][o],
            inputs[i + 2],
            steps[i + 3][o],
            inputs[i + 3]);
      }
    }
  }

  private void moveInputs(int inputCount, int outputCount) {
    for (int i = 0; i < inputCount; i++) {
      float[] step = steps[i];
      for (int o = 0; o < outputCount; o += GROUP) {
        Vectors.addFour(
            inputs[i],
            step[o],
            outputs[o],
            step[o + 1],
            outputs[o + 1],
            step[o + 2],
            outputs[o + 2],
            step[o + 3],
            outputs[o + 3]);
      }
    }
  }
}
