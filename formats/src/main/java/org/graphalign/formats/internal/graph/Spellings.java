package org.graphalign.formats.internal.graph;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;

/** Names are kept exactly as given. This finds those that may be one name spelt in two ways. */
public final class Spellings {
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(\\d++)\\.0++");

  // It is only advice, and not worth seconds on a large graph.
  private static final int MOST_COMPARED = 100_000;

  private Spellings() {}

  /**
   * Returns the node with this name, or with the same letters and accents composed otherwise, or
   * -1.
   */
  public static int nodeOf(NamedGraph<String> graph, String name) {
    int node = graph.nodeOf(name);
    if (node < 0) {
      node = graph.nodeOf(Normalizer.normalize(name, Normalizer.Form.NFC));
    }
    return node < 0 ? graph.nodeOf(Normalizer.normalize(name, Normalizer.Form.NFD)) : node;
  }

  /** Returns the places of some distinct names in the order in which a graph has its nodes. */
  public static int[] order(List<String> names) {
    NameTable table = new NameTable();
    names.forEach(table::add);
    return table.order();
  }

  /** Tells of two names that differ only as "anna" and "ANNA" do, or "7" and "7.0". */
  public static void noteLookalikes(
      String what, List<String> names, Predicate<String> isName, Consumer<String> notices) {
    Map<String, String> byPlainForm = new HashMap<>();
    for (String name : names.subList(0, Math.min(MOST_COMPARED, names.size()))) {
      String plain = plainForm(name);
      String other =
          plain.equals(name) ? null : isName.test(plain) ? plain : byPlainForm.put(plain, name);
      if (other != null) {
        notices.accept(
            "%s and %s are two %s, since names are taken exactly as written."
                .formatted(Words.quote(other), Words.quote(name), what));
        return;
      }
    }
  }

  private static String plainForm(String name) {
    if (name.endsWith("0") && name.contains(".") && ZERO_DECIMALS.matcher(name).matches()) {
      return name.substring(0, name.indexOf('.'));
    }
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
  }
}
