package org.graphalign.evaluation.internal.worker;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graphalign.store.internal.Notice;

/** Passes on the notices of one run as they come, and keeps them for its result. */
final class RunNotices {
  // A plugin may give one at each step of a loop. Its log has them all.
  private static final int MOST_KEPT = 100;

  private final Consumer<Notice> listener;
  private final Set<Notice> kept = new LinkedHashSet<>();

  RunNotices(Consumer<Notice> listener) {
    this.listener = listener;
  }

  void add(Notice notice) {
    if (kept.size() < MOST_KEPT && kept.add(notice)) {
      listener.accept(notice);
    }
  }

  List<Notice> kept() {
    return List.copyOf(kept);
  }
}
