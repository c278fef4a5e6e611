package org.graphalign.view.internal.overlay;

import org.graphalign.api.Attribute;
import org.graphalign.formats.internal.write.Cells;

/** Attributes' values as text. */
public final class AttributeText {
  private AttributeText() {}

  /** Returns a row's category or number, or nothing for a gap or a negative row. */
  public static String of(Attribute attribute, int row) {
    if (row < 0 || attribute.isMissing(row)) {
      return "";
    }
    return attribute.isCategorical()
        ? attribute.categories().get((int) attribute.value(row))
        : Cells.number(attribute.value(row));
  }
}
