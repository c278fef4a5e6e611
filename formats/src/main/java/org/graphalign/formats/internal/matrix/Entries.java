package org.graphalign.formats.internal.matrix;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;

/** A matrix as its file lists it. Its memory grows with the entries, whatever size was promised. */
public final class Entries {
  /** What an entry takes, with the room that its lists keep free. */
  static final int BYTES = 24;

  private final int rowCount;
  private final int columnCount;
  private final int firstIndex;
  private final boolean oneTriangle;
  private final IntArrayList rows = new IntArrayList();
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();
  // Empty unless this is a stack of matrices.
  private final IntArrayList layers = new IntArrayList();

  Entries(int rowCount, int columnCount, int firstIndex, boolean oneTriangle) {
    this.rowCount = rowCount;
    this.columnCount = columnCount;
    this.firstIndex = firstIndex;
    this.oneTriangle = oneTriangle;
  }

  void add(int row, int column, double value) {
    rows.add(row);
    columns.add(column);
    values.add(value);
  }

  /** Adds an entry to one of a stack of matrices, or with -1 to the only one. */
  void add(int layer, int row, int column, double value) {
    if (layer >= 0) {
      layers.add(layer);
    }
    add(row, column, value);
  }

  /**
   * Returns the number of an entry's matrix in a stack, counted as the rows are, or else nothing.
   */
  public String layer(int entry) {
    return layers.isEmpty() ? "" : String.valueOf(layers.getInt(entry) + firstIndex);
  }

  /** Returns the whole matrix, in which each entry's mirror image is its negative. */
  Entries skewSymmetric() {
    Entries whole = new Entries(rowCount, columnCount, firstIndex, false);
    for (int entry = 0; entry < size(); entry++) {
      whole.add(row(entry), column(entry), value(entry));
      whole.add(column(entry), row(entry), -value(entry));
    }
    return whole;
  }

  /** Checks that the values are weights, or makes each 1 if the user asked for that. */
  public Entries asWeights(InputFile file) {
    for (int entry = 0; entry < size(); entry++) {
      double value = value(entry);
      if (file.options().unweighted()) {
        values.set(entry, value == 0 ? 0 : 1);
      } else if (!Double.isFinite(value) || (value < 0 && !file.options().isGraph())) {
        throw file.error(
            "row "
                + (row(entry) + firstIndex)
                + ", column "
                + (column(entry) + firstIndex)
                + " holds "
                + value
                + (Double.isFinite(value)
                    ? ", but a weight here is not negative. Correct it."
                    : ", but a weight is finite. Correct it"
                        + (file.options().isGraph() ? ", or give --unweighted." : ".")));
      }
    }
    return this;
  }

  /** Returns one column, with its zeros. */
  public double[] denseColumn(int column) {
    double[] dense = new double[rowCount];
    IntStream.range(0, size())
        .filter(entry -> column(entry) == column)
        .forEach(entry -> dense[row(entry)] = value(entry));
    return dense;
  }

  public Entries transposed() {
    Entries turned = new Entries(columnCount, rowCount, firstIndex, oneTriangle);
    IntStream.range(0, size())
        .forEach(entry -> turned.add(column(entry), row(entry), value(entry)));
    return turned;
  }

  public int rowCount() {
    return rowCount;
  }

  public int columnCount() {
    return columnCount;
  }

  /** Returns the number by which the format, or the user, calls the first row. */
  public int firstIndex() {
    return firstIndex;
  }

  /** Tells whether each entry stands for its mirror image too. */
  public boolean isOneTriangle() {
    return oneTriangle;
  }

  public int size() {
    return rows.size();
  }

  public int row(int entry) {
    return rows.getInt(entry);
  }

  public int column(int entry) {
    return columns.getInt(entry);
  }

  public double value(int entry) {
    return values.getDouble(entry);
  }
}
