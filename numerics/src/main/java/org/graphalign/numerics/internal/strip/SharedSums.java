package org.graphalign.numerics.internal.strip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/**
 * A square sparse matrix {@code S} of small whole numbers, prepared for many products with dense
 * ones. What several rows have in common is summed once, which saves up to half the work on a graph
 * with many triangles.
 *
 * <p>It is a list of steps, each of which adds six rows of a table and writes a seventh. The table
 * holds the input's rows, the output's, a row of zeros, and a partial sum for each depth of a
 * {@link SumTree}.
 */
public final class SharedSums {
  /** The JIT compiler does not vectorise a longer sum. */
  private static final int TERMS = 6;

  /** Enough for the threads to finish together, though the rows differ in length. */
  private static final int PARTS = 32;

  private final int size;
  private final int zeros;

  /** The steps, in parts that need nothing from each other. */
  private final int[][] parts = new int[PARTS][];

  /** Takes each row's ascending columns, each as often as its entry says. */
  public SharedSums(int[][] rows) {
    size = rows.length;
    zeros = 2 * size;
    List<SumTree> forest = SumTree.forest(rows);
    for (int part = 0; part < PARTS; part++) {
      IntStream.Builder steps = IntStream.builder();
      for (int k = forest.size() * part / PARTS; k < forest.size() * (part + 1) / PARTS; k++) {
        addSteps(forest.get(k), 0, steps);
      }
      parts[part] = steps.build().toArray();
    }
  }

  private void addSteps(SumTree tree, int depth, IntStream.Builder steps) {
    int sum = tree.branches().isEmpty() ? size + tree.firstRow() : zeros + depth + 1;
    int[] terms = tree.terms();
    int start = zeros + depth;
    int next = 0;
    do {
      steps.add(sum).add(start == zeros && terms.length > 0 ? terms[next++] : start);
      for (int k = 1; k < TERMS; k++) {
        steps.add(next < terms.length ? terms[next++] : zeros);
      }
      start = sum;
    } while (next < terms.length);
    tree.branches().forEach(branch -> addSteps(branch, depth + 1, steps));
  }

  /**
   * Sets {@code out = S in}, on the calling thread. Either may have more rows, which do not count.
   */
  public void multiply(Matrix in, Matrix out) {
    float[][] table = new float[tableSize()][];
    Arrays.setAll(
        table, k -> k < size ? in.row(k) : k < zeros ? out.row(k - size) : new float[in.columns()]);
    for (int[] steps : parts) {
      run(steps, table);
    }
  }

  /** Does the same in doubles. */
  public void multiply(double[][] in, double[][] out) {
    double[][] table = table(in, out);
    for (int[] steps : parts) {
      run(steps, table);
    }
  }

  /** Does the same in doubles, on all threads. */
  public void multiply(double[][] in, double[][] out, Parallel parallel) {
    parallel.forRanges(
        PARTS, 1, () -> table(in, out), (table, part, end) -> run(parts[part], table));
  }

  private int tableSize() {
    return zeros + SumTree.ROUNDS + 1;
  }

  private double[][] table(double[][] in, double[][] out) {
    double[][] table = new double[tableSize()][];
    int columns = size == 0 ? 0 : in[0].length;
    Arrays.setAll(table, k -> k < size ? in[k] : k < zeros ? out[k - size] : new double[columns]);
    return table;
  }

  private void run(int[] steps, float[][] table) {
    for (int at = 0; at < steps.length; at += TERMS + 1) {
      float[] sum = table[steps[at]];
      float[] a = table[steps[at + 1]];
      float[] b = table[steps[at + 2]];
      float[] c = table[steps[at + 3]];
      if (steps[at + 4] == zeros) {
        sumThree(sum, a, b, c);
      } else {
        sumSix(sum, a, b, c, table[steps[at + 4]], table[steps[at + 5]], table[steps[at + 6]]);
      }
    }
  }

  private void run(int[] steps, double[][] table) {
    for (int at = 0; at < steps.length; at += TERMS + 1) {
      double[] sum = table[steps[at]];
      double[] a = table[steps[at + 1]];
      double[] b = table[steps[at + 2]];
      double[] c = table[steps[at + 3]];
      if (steps[at + 4] == zeros) {
        sumThree(sum, a, b, c);
      } else {
        sumSix(sum, a, b, c, table[steps[at + 4]], table[steps[at + 5]], table[steps[at + 6]]);
      }
    }
  }

  private static void sumThree(float[] sum, float[] a, float[] b, float[] c) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] = a[j] + (b[j] + c[j]);
    }
  }

  private static void sumThree(double[] sum, double[] a, double[] b, double[] c) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] = a[j] + (b[j] + c[j]);
    }
  }

  private static void sumSix(
      float[] sum, float[] a, float[] b, float[] c, float[] d, float[] e, float[] f) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] = (a[j] + (b[j] + c[j])) + (d[j] + (e[j] + f[j]));
    }
  }

  private static void sumSix(
      double[] sum, double[] a, double[] b, double[] c, double[] d, double[] e, double[] f) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] = (a[j] + (b[j] + c[j])) + (d[j] + (e[j] + f[j]));
    }
  }
}
