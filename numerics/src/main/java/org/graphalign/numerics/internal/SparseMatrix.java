package org.graphalign.numerics.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/**
 * An immutable sparse matrix {@code S}, usually square with a graph's pattern, in compressed sparse
 * rows, and its products with dense matrices.
 *
 * <p>The products are written by hand because EJML's are not vectorised. Each takes time
 * proportional to the sparse entries times the dense matrix's other side, and gives the same result
 * on any number of threads. The output must not be the input.
 */
public final class SparseMatrix {
  /** The most dense rows that a product from the right turns into columns, and keeps in cache. */
  private static final int STRIP = 64;

  private static final int TILE = 32;

  private final int[] offsets;
  private final int[] columns;
  private final float[] values;

  private final int width;

  private SparseMatrix(int[] offsets, int[] columns, float[] values) {
    this(offsets, columns, values, offsets.length - 1);
  }

  private SparseMatrix(int[] offsets, int[] columns, float[] values, int width) {
    this.width = width;
    this.offsets = offsets;
    this.columns = columns;
    this.values = values;
  }

  /** Returns the adjacency matrix, with 1 for each edge whatever its weight. */
  public static SparseMatrix adjacency(Graph graph) {
    return adjacency(graph, edge -> 1);
  }

  /** Returns the adjacency matrix with a value for each edge index, such as its weight. */
  public static SparseMatrix adjacency(Graph graph, IntToDoubleFunction valueOfEdge) {
    int[] edges = graph.adjacencyEdges();
    float[] values = new float[edges.length];
    for (int entry = 0; entry < edges.length; entry++) {
      values[entry] = (float) valueOfEdge.applyAsDouble(edges[entry]);
    }
    return new SparseMatrix(graph.offsets(), graph.adjacency(), values);
  }

  /** Returns the matrix of these entries, which are distinct and ordered by row and then column. */
  public static SparseMatrix of(int height, int width, int[] rows, int[] columns, float[] values) {
    int[] offsets = new int[height + 1];
    Arrays.stream(rows).forEach(row -> offsets[row + 1]++);
    for (int row = 0; row < height; row++) {
      offsets[row + 1] += offsets[row];
    }
    return new SparseMatrix(offsets, columns, values, width);
  }

  public SparseMatrix transposed() {
    int[] sorted = columns.clone();
    Arrays.sort(sorted);
    SparseMatrix turned =
        of(width, size(), sorted, new int[columns.length], new float[columns.length]);
    int[] next = turned.offsets.clone();
    for (int i = 0; i < size(); i++) {
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        turned.columns[next[columns[entry]]] = i;
        turned.values[next[columns[entry]]++] = values[entry];
      }
    }
    return turned;
  }

  /**
   * Returns the sum of {@code S[i][j] other[rowMap[i]][columnMap[j]]}, over the indices that do not
   * map to -1.
   */
  public double inner(SparseMatrix other, int[] rowMap, int[] columnMap) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      int row = rowMap[i];
      for (int entry = offsets[i]; row >= 0 && entry < offsets[i + 1]; entry++) {
        int image =
            Arrays.binarySearch(
                other.columns,
                other.offsets[row],
                other.offsets[row + 1],
                columnMap[columns[entry]]);
        sum += image < 0 ? 0 : (double) values[entry] * other.values[image];
      }
    }
    return sum;
  }

  /** Returns the number of rows. */
  public int size() {
    return offsets.length - 1;
  }

  /** Returns each row's ascending columns. */
  public int[][] pattern() {
    int[][] pattern = new int[size()][];
    Arrays.setAll(pattern, i -> Arrays.copyOfRange(columns, offsets[i], offsets[i + 1]));
    return pattern;
  }

  /** Returns this matrix with each entry multiplied by its row's and its column's factor. */
  public SparseMatrix scaled(IntToDoubleFunction ofRow, IntToDoubleFunction ofColumn) {
    float[] scaled = new float[values.length];
    for (int i = 0; i < size(); i++) {
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        double factor = ofRow.applyAsDouble(i) * ofColumn.applyAsDouble(columns[entry]);
        scaled[entry] = (float) (factor * values[entry]);
      }
    }
    return new SparseMatrix(offsets, columns, scaled, width);
  }

  /** Returns this square matrix, whose diagonal is empty, with those of these that are not 0. */
  public SparseMatrix withDiagonal(IntToDoubleFunction diagonal) {
    SparseEntries entries = new SparseEntries();
    for (int i = 0; i < size(); i++) {
      int entry = offsets[i];
      for (; entry < offsets[i + 1] && columns[entry] < i; entry++) {
        entries.add(i, columns[entry], values[entry]);
      }
      if (diagonal.applyAsDouble(i) != 0) {
        entries.add(i, i, diagonal.applyAsDouble(i));
      }
      for (; entry < offsets[i + 1]; entry++) {
        entries.add(i, columns[entry], values[entry]);
      }
    }
    return entries.toMatrix(size(), width);
  }

  /** Returns this matrix with empty rows and columns added, up to the size given. */
  public SparseMatrix padded(int newSize) {
    int[] longer = Arrays.copyOf(offsets, newSize + 1);
    Arrays.fill(longer, offsets.length, longer.length, columns.length);
    return new SparseMatrix(longer, columns, values);
  }

  /** Returns the block on these ascending indices, none of which has an entry outside it. */
  public SparseMatrix block(int[] indices) {
    int[] starts = new int[indices.length + 1];
    for (int i = 0; i < indices.length; i++) {
      starts[i + 1] = starts[i] + offsets[indices[i] + 1] - offsets[indices[i]];
    }
    int[] ownColumns = new int[starts[indices.length]];
    float[] ownValues = new float[ownColumns.length];
    for (int i = 0; i < indices.length; i++) {
      for (int own = starts[i], entry = offsets[indices[i]]; own < starts[i + 1]; own++, entry++) {
        ownColumns[own] = Arrays.binarySearch(indices, columns[entry]);
        ownValues[own] = values[entry];
      }
    }
    return new SparseMatrix(starts, ownColumns, ownValues);
  }

  public Matrix toDense() {
    Matrix dense = Matrix.zeros(size(), width);
    for (int i = 0; i < size(); i++) {
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        dense.row(i)[columns[entry]] = values[entry];
      }
    }
    return dense;
  }

  /** Returns {@code S x}, summed in doubles. */
  public double[] multiply(double[] x) {
    double[] product = new double[size()];
    for (int i = 0; i < product.length; i++) {
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        product[i] += values[entry] * x[columns[entry]];
      }
    }
    return product;
  }

  /** Returns {@code S 1}, which for an adjacency matrix is the degrees. */
  public double[] rowSums() {
    double[] ones = new double[width];
    Arrays.fill(ones, 1);
    return multiply(ones);
  }

  /** Sets {@code out = S dense}. */
  public void multiplyLeft(Matrix dense, Matrix out, Parallel parallel) {
    dense.requireShape(width, out.columns());
    out.requireShape(size(), dense.columns());
    parallel.forEach(size(), dense.columns(), i -> combineRows(i, 1, dense, out.row(i)));
  }

  /** Sets {@code out += factor S dense}. */
  public void addMultiplyLeft(float factor, Matrix dense, Matrix out, Parallel parallel) {
    dense.requireShape(width, out.columns());
    out.requireShape(size(), dense.columns());
    parallel.forEach(size(), dense.columns(), i -> addRows(i, factor, dense, out.row(i)));
  }

  /** Sets {@code out = dense S'}, which is {@code dense S} for an adjacency matrix. */
  public void multiplyRight(Matrix dense, Matrix out, Parallel parallel) {
    parallel.forEach(out.rows(), out.columns(), i -> Arrays.fill(out.row(i), 0));
    addMultiplyRight(1, dense, out, parallel);
  }

  /** Sets {@code out += factor dense S'}. */
  public void addMultiplyRight(float factor, Matrix dense, Matrix out, Parallel parallel) {
    dense.requireShape(out.rows(), width);
    out.requireShape(dense.rows(), size());
    // An even number of strips, so that two threads finish together.
    int strips = 2 * (dense.rows() / (2 * STRIP) + 1);
    int height = dense.rows() / strips + 1;
    parallel.forRanges(
        dense.rows(),
        height,
        () -> Matrix.zeros(width, height),
        (turned, from, to) -> {
          // Gathering along a row cannot be vectorised; adding up the rows of the transpose can.
          Transposition.gather(1, dense, from, to, turned);
          Matrix tile = Matrix.zeros(TILE, height);
          for (int first = 0; first < size(); first += TILE) {
            int count = Math.min(TILE, size() - first);
            for (int k = 0; k < count; k++) {
              combineRows(first + k, factor, turned, tile.row(k));
            }
            Transposition.scatterAdd(tile, count, out, from, to, first);
          }
        });
  }

  /**
   * Sets {@code out = x S}, without the entries of {@code x} up to the threshold. It is not
   * vectorised, so it pays only if it skips most of them.
   */
  public void multiplySkipping(float[] x, float threshold, float[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < x.length; i++) {
      if (x[i] > threshold) {
        for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
          out[columns[entry]] += x[i] * values[entry];
        }
      }
    }
  }

  /** Sets {@code out} to row {@code i} of {@code factor S dense}. */
  private void combineRows(int i, float factor, Matrix dense, float[] out) {
    Arrays.fill(out, 0);
    addRows(i, factor, dense, out);
  }

  private void addRows(int i, float factor, Matrix dense, float[] out) {
    int entry = offsets[i];
    int end = offsets[i + 1];
    for (; entry + 4 <= end; entry += 4) {
      Vectors.addFour(
          out,
          factor * values[entry],
          dense.row(columns[entry]),
          factor * values[entry + 1],
          dense.row(columns[entry + 1]),
          factor * values[entry + 2],
          dense.row(columns[entry + 2]),
          factor * values[entry + 3],
          dense.row(columns[entry + 3]));
    }
    for (; entry < end; entry++) {
      Vectors.add(out, factor * values[entry], dense.row(columns[entry]));
    }
  }
}
