package org.graphalign.pairs.internal;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.jspecify.annotations.Nullable;

/** Finds the nodes that one file names, and notes whether it writes their ids otherwise. */
final class PairLookup {
  private static final Pattern SAVED_BY_NUMPY = Pattern.compile("\\d\\.\\d{18}e\\+0\\d");

  private final PairNames names;
  private final Accessions inSource;
  private final Accessions inTarget;
  private @Nullable String example;

  PairLookup(PairNames names) {
    this.names = names;
    inSource = new Accessions(names.source());
    inTarget = new Accessions(names.target());
  }

  PairNames names() {
    return names;
  }

  int source(String name) {
    int node = names.sourceNode(name);
    node = node < 0 ? names.sourceNode(plain(name)) : node;
    return node >= 0 ? node : noted(name, inSource.byAccession(name), names.source());
  }

  int target(String name) {
    int node = names.targetNode(name);
    node = node < 0 ? names.targetNode(plain(name)) : node;
    return node >= 0 ? node : noted(name, inTarget.byAccession(name), names.target());
  }

  /** Undoes the notation in which NumPy's savetxt writes even whole numbers. */
  static String plain(String name) {
    return SAVED_BY_NUMPY.matcher(name).matches()
        ? new BigDecimal(name).stripTrailingZeros().toPlainString()
        : name;
  }

  boolean isName(String name) {
    return source(name) >= 0 || target(name) >= 0;
  }

  boolean isPair(String source, String target) {
    return source(source) >= 0 && target(target) >= 0;
  }

  private int noted(String name, int node, NamedGraph<String> graph) {
    if (node >= 0 && example == null) {
      example = Words.quote(name) + " for " + Words.quote(graph.names().get(node));
    }
    return node;
  }

  void report(InputFile file) {
    if (example != null) {
      file.notice("ids are matched by their accessions, taking " + example + ".");
    }
  }
}
