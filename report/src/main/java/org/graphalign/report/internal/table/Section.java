package org.graphalign.report.internal.table;

import java.util.List;

/** Tables under one heading, with a note on how to read them. */
public record Section(String title, String note, List<Table> tables) {
  /** Tells whether the heading is not enough to name one of the tables. */
  public boolean needsTitle(Table table) {
    return tables.size() > 1 || !table.title().equals(title);
  }
}
