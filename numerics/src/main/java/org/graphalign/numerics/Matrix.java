package org.graphalign.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.Embedding;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.Transposition;
import org.graphalign.numerics.internal.Vectors;

/**
 * A mutable dense matrix of floats. For doubles, use EJML's {@link DMatrixRMaj}.
 *
 * <p>It keeps an array a row, where EJML keeps one flat array: Java 17 vectorises a loop only if
 * its arrays share an index, and a matrix may have more than 2^31 entries.
 */
public final class Matrix {
  private final float[][] rows;
  private final int columns;

  private Matrix(float[][] rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Makes a matrix of zeros. */
  public static Matrix zeros(int rows, int columns) {
    return new Matrix(new float[rows][columns], columns);
  }

  /** Makes a large matrix on all threads, since the system takes long to provide its pages. */
  public static Matrix filled(int rows, int columns, float value, Parallel parallel) {
    float[][] all = new float[rows][];
    parallel.forEach(rows, columns, i -> all[i] = filled(1, columns, value).row(0));
    return new Matrix(all, columns);
  }

  /** Makes a matrix all of whose entries have this value. */
  public static Matrix filled(int rows, int columns, float value) {
    Matrix matrix = zeros(rows, columns);
    for (float[] row : matrix.rows) {
      Arrays.fill(row, value);
    }
    return matrix;
  }

  /** Makes a matrix of these very rows, without copying them. */
  public static Matrix wrap(float[][] rows, int columns) {
    for (float[] row : rows) {
      if (row.length != columns) {
        throw new IllegalArgumentException(
            "a row of " + row.length + " in " + columns + " columns");
      }
    }
    return new Matrix(rows, columns);
  }

  /** Copies rows that lie end to end. */
  public static Matrix of(int rows, int columns, float[] values) {
    if ((long) rows * columns != values.length) {
      throw new IllegalArgumentException(values.length + " values for " + rows + " x " + columns);
    }
    float[][] copy = new float[rows][];
    Arrays.setAll(copy, i -> Arrays.copyOfRange(values, i * columns, (i + 1) * columns));
    return new Matrix(copy, columns);
  }

  /** Copies an embedding, a row a node. */
  public static Matrix of(Embedding embedding) {
    return of(embedding.nodeCount(), embedding.dimension(), embedding.toArray());
  }

  /** Rounds a matrix of doubles. */
  public static Matrix of(DMatrixRMaj doubles) {
    Matrix matrix = zeros(doubles.numRows, doubles.numCols);
    for (int i = 0; i < doubles.numRows; i++) {
      for (int j = 0; j < doubles.numCols; j++) {
        matrix.rows[i][j] = (float) doubles.unsafe_get(i, j);
      }
    }
    return matrix;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows.length;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the row itself, to read or to change. */
  public float[] row(int index) {
    return rows[index];
  }

  /** Returns a matrix that shares these rows. */
  public Matrix selectRows(int[] indices) {
    return new Matrix(Arrays.stream(indices).mapToObj(this::row).toArray(float[][]::new), columns);
  }

  /** Returns a matrix that shares the rows from {@code from} up to, but without, {@code to}. */
  public Matrix rowRange(int from, int to) {
    return new Matrix(Arrays.copyOfRange(rows, from, to), columns);
  }

  /** Returns a copy of another size: cut off, or filled up with zeros. */
  public Matrix resized(int newRows, int newColumns) {
    float[][] copy = new float[newRows][];
    Arrays.setAll(
        copy, i -> i < rows.length ? Arrays.copyOf(rows[i], newColumns) : new float[newColumns]);
    return new Matrix(copy, newColumns);
  }

  /** Returns a copy that shares no row. */
  public Matrix copy() {
    return resized(rows.length, columns);
  }

  /** Returns a copy whose rows are these columns. */
  public Matrix transposed() {
    Matrix result = zeros(columns, rows.length);
    Transposition.gather(1, this, 0, rows.length, result);
    return result;
  }

  /** Multiplies one row by a factor. */
  public void scaleRow(int index, float factor) {
    Vectors.scale(rows[index], factor);
  }

  /** Scales each row to length 1, and sets to zero those that are no longer than the threshold. */
  public void normalizeRows(double threshold) {
    for (float[] row : rows) {
      double length = Vectors.norm(row);
      double factor = length > threshold ? 1 / length : 0;
      for (int j = 0; j < row.length; j++) {
        row[j] = (float) (factor * row[j]);
      }
    }
  }

  /** Returns the indices of the rows that are not all zero. */
  public int[] nonzeroRows() {
    return IntStream.range(0, rows.length).filter(i -> Vectors.norm(rows[i]) > 0).toArray();
  }

  /** Returns a copy of the rows, end to end. */
  public float[] toArray() {
    float[] values = new float[flatLength()];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, values, i * columns, columns);
    }
    return values;
  }

  /** Returns a copy as an embedding, a row a node. */
  public Embedding toEmbedding() {
    return Embedding.of(rows.length, columns, toArray());
  }

  /** Returns a copy in doubles. */
  public DMatrixRMaj toDoubles() {
    DMatrixRMaj doubles = DMatrixRMaj.wrap(rows.length, columns, new double[flatLength()]);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        doubles.unsafe_set(i, j, rows[i][j]);
      }
    }
    return doubles;
  }

  private int flatLength() {
    return Capacity.requireArray(
        (long) rows.length * columns, "a dense matrix", "Use fewer dimensions or smaller graphs.");
  }

  /** Throws unless the matrix has this shape. */
  public void requireShape(int expectedRows, int expectedColumns) {
    if (rows.length != expectedRows || columns != expectedColumns) {
      throw new IllegalArgumentException(
          "expected a " + expectedRows + " x " + expectedColumns + " matrix, not a " + this);
    }
  }

  /** Throws if an entry is NaN or infinite. */
  public void requireFinite() {
    for (int i = 0; i < rows.length; i++) {
      for (float value : rows[i]) {
        if (!Float.isFinite(value)) {
          throw new IllegalArgumentException("row " + i + " holds " + value);
        }
      }
    }
  }

  @Override
  public String toString() {
    return rows.length + " x " + columns + " matrix";
  }
}
