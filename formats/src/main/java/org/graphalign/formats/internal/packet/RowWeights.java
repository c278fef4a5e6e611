package org.graphalign.formats.internal.packet;

import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.Weights;
import org.jspecify.annotations.Nullable;

/** The weights of a packet's rows, checked as those of a file are. A row without one weighs 1. */
public final class RowWeights {
  private final InputFile file;
  private final @Nullable Column column;
  private final Weights weights;
  private final boolean nanIsGap;
  private long gaps;

  public RowWeights(InputFile file, @Nullable Column column) {
    this.file = file;
    this.column = column;
    weights = new Weights(file);
    nanIsGap = column != null && column.hasOnlyTrueGaps();
    if (column != null && !column.isPlain() && !file.options().unweighted()) {
      throw file.error(Words.quote(column.name()) + " holds no weights. Give each row one number.");
    }
  }

  public double of(int row) {
    if (column == null || !column.isPlain()) {
      return 1;
    } else if (column.kind() == Column.Kind.TEXTS) {
      gaps += column.text(row).isEmpty() ? 1 : 0;
      return weights.parse(column.text(row), 0);
    } else if (nanIsGap && Double.isNaN(column.number(row))) {
      gaps++;
      return 1;
    }
    return weights.check(column.number(row));
  }

  /** Tells of the rows that had no weight, each of which is such a thing. */
  public void finish(String noun) {
    weights.finish();
    if (gaps > 0 && !file.options().unweighted()) {
      file.notice(Words.count(gaps, noun) + " without a weight got weight 1.");
    }
  }
}
