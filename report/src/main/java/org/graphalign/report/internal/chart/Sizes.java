package org.graphalign.report.internal.chart;

/** Lengths in points. Figures are made at their printed size, so these are the printed sizes. */
public final class Sizes {
  /** One column of a two-column paper. */
  public static final double COLUMN = 240;

  /** Both columns. */
  public static final double PAGE = 504;

  static final double TITLE = 8.5;
  static final double LABEL = 8;
  static final double TICK = 7;
  static final double NOTE = 6.5;
  static final double GAP = 3;

  /** Half the height of a digit, as a share of the font's size. */
  static final double HALF_DIGIT = 0.35;

  private Sizes() {}
}
