package org.graphalign.formats.internal.table;

import java.util.Locale;

/** What stands between a table's cells, in the order in which they are preferred. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' '),
  PIPE('|');

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  public char symbol() {
    return symbol;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
