package org.graphalign.view.internal.verdict;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Words an aligner's diagnostics. docs/plugins.md lists the names that get a sentence. */
final class Learnt {
  private static final String BELIEF = "belief in ";
  private static final String EDGE_TYPE = "edge type ";

  // The beliefs from which evidence counts as relied on, and as of any use.
  private static final double RELIED_ON = 0.75;
  private static final double OF_USE = 0.25;

  private final Map<String, Double> diagnostics;

  Learnt(Map<String, Double> diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns which edge type answers to which, as far as the aligner says. */
  List<String> edgeTypes() {
    return diagnostics.entrySet().stream()
        .filter(entry -> isShare(entry, EDGE_TYPE))
        .map(entry -> entry.getKey().substring(EDGE_TYPE.length()) + aside("probability", entry))
        .toList();
  }

  /** Returns all but the edge types. */
  List<String> others() {
    return diagnostics.entrySet().stream()
        .filter(entry -> !isShare(entry, EDGE_TYPE))
        .map(Learnt::sentence)
        .toList();
  }

  private static String sentence(Map.Entry<String, Double> entry) {
    double value = entry.getValue();
    if (isShare(entry, BELIEF)) {
      String verb =
          value >= RELIED_ON
              ? "It relied on "
              : value >= OF_USE ? "It partly believed " : "It found little or nothing in ";
      return verb + entry.getKey().substring(BELIEF.length()) + aside("belief", entry);
    }
    return entry.getKey().equals("isomorphism") && value == 1
        ? "It found an exact isomorphism."
        : entry.getKey() + ": " + Phrases.figure(value);
  }

  private static boolean isShare(Map.Entry<String, Double> entry, String prefix) {
    return entry.getKey().startsWith(prefix) && entry.getValue() >= 0 && entry.getValue() <= 1;
  }

  private static String aside(String noun, Map.Entry<String, Double> entry) {
    return String.format(Locale.ROOT, " (%s %.2f).", noun, entry.getValue());
  }
}
