package org.graphalign.formats.internal.packet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.Attribute;
import org.graphalign.api.SetAttribute;
import org.jspecify.annotations.Nullable;

/** One value for each of a packet's nodes, or for each of its rows. */
public final class Column {
  /** What the values are. */
  public enum Kind {
    NUMBERS,
    TEXTS,
    SETS,
    /** Objects that have no use here, and were not sent. */
    OTHER
  }

  /**
   * A column as the packet's header describes it.
   *
   * @param gaps how many of the numbers are missing, as opposed to being NaN
   */
  record Description(
      String name, Kind kind, int gaps, List<String> labels, List<List<String>> sets) {}

  private final Description description;
  private final double[] numbers;
  private final int[] codes;

  Column(Description description, double[] numbers, int[] codes) {
    this.description = description;
    this.numbers = numbers;
    this.codes = codes;
  }

  public String name() {
    return description.name();
  }

  public Kind kind() {
    return description.kind();
  }

  /** Tells whether a row has one number or one text. */
  public boolean isPlain() {
    return kind() == Kind.NUMBERS || kind() == Kind.TEXTS;
  }

  /** Returns the distinct texts of a column of texts. */
  public List<String> labels() {
    return description.labels();
  }

  /** Returns a number, which is NaN for a gap. */
  public double number(int row) {
    return numbers[row];
  }

  /** Tells whether each NaN among the numbers stands for a gap. */
  public boolean hasOnlyTrueGaps() {
    return Arrays.stream(numbers).filter(Double::isNaN).count() == description.gaps();
  }

  boolean hasInfinity() {
    return Arrays.stream(numbers).anyMatch(Double::isInfinite);
  }

  /** Returns a plain value as text, which is empty for a gap. */
  public String text(int row) {
    if (kind() == Kind.TEXTS) {
      return codes[row] < 0 ? "" : labels().get(codes[row]);
    }
    return Double.isFinite(numbers[row])
        ? BigDecimal.valueOf(numbers[row]).stripTrailingZeros().toPlainString()
        : "";
  }

  /** Returns a row's set. A plain value is a set of one. */
  public List<String> set(int row) {
    if (kind() == Kind.SETS) {
      return description.sets().get(row);
    }
    return isPlain() && !text(row).isEmpty() ? List.of(text(row)) : List.of();
  }

  /** Returns these rows of a plain column, of which -1 is a gap. */
  public Attribute asAttribute(int[] rows) {
    if (kind() == Kind.NUMBERS) {
      return Attribute.numeric(
          name(),
          Arrays.stream(rows)
              .mapToDouble(
                  row -> row >= 0 && Double.isFinite(numbers[row]) ? numbers[row] : Double.NaN)
              .toArray());
    }
    List<@Nullable String> texts = new ArrayList<>();
    Arrays.stream(rows)
        .forEach(row -> texts.add(row < 0 || text(row).isEmpty() ? null : text(row)));
    return Attribute.categorical(name(), texts);
  }

  /** Returns these rows as sets, of which -1 is an empty one. */
  public SetAttribute asSets(int[] rows) {
    return SetAttribute.of(
        name(),
        Arrays.stream(rows).mapToObj(row -> row < 0 ? List.<String>of() : set(row)).toList());
  }
}
