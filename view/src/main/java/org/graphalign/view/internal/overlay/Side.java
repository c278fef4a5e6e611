package org.graphalign.view.internal.overlay;

import java.util.Locale;

/** Which of the graphs have a node or an edge. */
public enum Side {
  BOTH,
  SOURCE,
  TARGET;

  static Side of(boolean inSource, boolean inTarget) {
    return inSource && inTarget ? BOTH : inSource ? SOURCE : TARGET;
  }

  /** Returns the word by which files name this side. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
