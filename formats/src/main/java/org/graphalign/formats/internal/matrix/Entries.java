package org.graphalign.formats.internal.matrix;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A matrix as its file lists it. Its memory grows with the entries, whatever size was promised. */
public final class Entries {
  private final int rowCount;
  private final int columnCount;
  private final int firstIndex;
  private final boolean oneTriangle;
  private final IntArrayList rows = new IntArrayList();
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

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

  /** Returns the whole matrix, in which each entry's mirror image is its negative. */
  Entries skewSymmetric() {
    Entries whole = new Entries(rowCount, columnCount, firstIndex, false);
    for (int entry = 0; entry < size(); entry++) {
      whole.add(row(entry), column(entry), value(entry));
      whole.add(column(entry), row(entry), -value(entry));
    }
    return whole;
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
