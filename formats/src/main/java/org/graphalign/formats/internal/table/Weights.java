package org.graphalign.formats.internal.table;

import java.util.Map;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.jspecify.annotations.Nullable;

/** Reads a cell that should hold a weight: a number, or NetworkX's {@code {'weight': 1.0}}. */
public final class Weights {
  /** Stands for the weight of an edge that has none. */
  public static final double NONE = Double.NaN;

  private final InputFile file;
  private final Numbers numbers;
  private boolean signed;
  private final @Nullable SplitDecimals split;

  public Weights(InputFile file) {
    this(file, null);
  }

  /** Reads the weights in the column that a table's header gives. */
  public Weights(InputFile file, Table table, Header header) {
    this(file, new SplitDecimals(file, table, header));
  }

  private Weights(InputFile file, @Nullable SplitDecimals split) {
    this.file = file;
    this.split = split;
    numbers = new Numbers(file);
    signed = file.options().isGraph();
  }

  /**
   * Returns the cell's weight, which is finite, and negative only in a graph. An empty cell weighs
   * 1.
   */
  public double parse(Row row, int cell) {
    if (row.isEmpty(cell)) {
      return 1;
    } else if (spansTwoCells(row)) {
      return parse(row.cell(cell) + "," + row.cell(cell + 1), file.text().line());
    } else if (split != null) {
      split.watch(row);
    }
    double weight = numbers.parse(row, cell);
    return isValid(weight) && !file.options().unweighted()
        ? weight
        : parse(plain(row.cell(cell)), file.text().line());
  }

  /** Returns an edge's weight, or {@link #NONE} for a gap such as R's NA. */
  public double ofEdge(Row row, int cell) {
    boolean isNumber = !row.isEmpty(cell) && Character.isDigit(row.chars()[row.end(cell) - 1]);
    return isNumber ? parse(row, cell) : ofEdge(plain(row.cell(cell)), file.text().line());
  }

  public double ofEdge(String text, long line) {
    return Numbers.isGap(text.strip()) ? NONE : parse(text, line);
  }

  /** Lets the numbers be negative, as those of a graph may be. */
  public Weights signed() {
    signed = true;
    return this;
  }

  public double parse(String text, long line) {
    return text.isBlank() ? 1 : checked(numbers.parse(text), text, line);
  }

  /** Returns a weight that came as a number, or refuses it. */
  public double check(double weight) {
    return isValid(weight) && !file.options().unweighted()
        ? weight
        : checked(weight, String.valueOf(weight), 0);
  }

  /** Returns the text of the weight among an edge's attributes, which is empty if there is none. */
  public static String among(Map<String, String> attributes) {
    String value = attributes.getOrDefault("value", "");
    return attributes.getOrDefault(
        "weight", attributes.getOrDefault("Weight", Numbers.isNumberLike(value) ? value : ""));
  }

  /** Tells whether the row's weight has a decimal comma that also separates the cells. */
  public boolean spansTwoCells(Row row) {
    return split != null && split.joins(row);
  }

  /** Returns a cell, or the weight in it if it is a dictionary. */
  public String plain(String cell) {
    if (cell.startsWith("{") && !cell.endsWith("}")) {
      throw file.errorHere(
          "the brace in " + Words.quote(cell) + " never closes. Check that the file is whole.");
    }
    return cell.startsWith("{") ? Dictionaries.entries(cell).getOrDefault("weight", "") : cell;
  }

  private boolean isValid(double weight) {
    return Double.isFinite(weight) && (weight >= 0 || signed);
  }

  /** Returns a weight that may be used, or refuses the one that was written so. */
  private double checked(double weight, String text, long line) {
    if (file.options().unweighted()) {
      return weight == 0 ? 0 : 1;
    } else if (isValid(weight)) {
      return weight;
    }
    boolean word = !Numbers.isNumberLike(text) && file.layout().containsKey("columns");

    throw file.error(
        line,
        "the weight "
            + Words.quote(text)
            + (Double.isFinite(weight) ? " is negative." : " is not a finite number.")
            + (word
                ? " If it is part of a name, put the name in double quotes; if the column holds no weights, give --columns."
                : file.layout().containsKey("format")
                    ? " Correct it, or give --unweighted to ignore the weights."
                    : " Correct it, or remove the row."));
  }

  /** Refuses the file if its numbers turned out to be ambiguous. */
  public void finish() {
    if (split != null) {
      split.finish();
    }
    if (!file.options().unweighted()) {
      numbers.finish();
    }
  }
}
