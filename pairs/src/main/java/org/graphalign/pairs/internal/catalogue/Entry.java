package org.graphalign.pairs.internal.catalogue;

import java.util.List;
import java.util.stream.Stream;

/** A graph or a real pair that the catalogue can download. */
public interface Entry {
  String name();

  /** Returns what it is, its size and whom to credit. */
  String summary();

  List<Download> downloads();

  /** Returns the graphs, and then the pairs. */
  static List<Entry> all() {
    return Stream.<Entry>concat(Dataset.ALL.stream(), RealPairs.ALL.stream()).toList();
  }
}
