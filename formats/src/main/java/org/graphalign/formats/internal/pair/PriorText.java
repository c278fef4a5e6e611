package org.graphalign.formats.internal.pair;

import java.util.List;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.formats.internal.io.Words;
import org.graphalign.formats.internal.table.ColumnNames;

/** What {@code similar-names} compares, and the graphs as the aligner then gets them. */
record PriorText(List<String> source, List<String> target, PairNames rest) {
  static PriorText ofNames(PairNames names) {
    return new PriorText(names.source().names(), names.target().names(), names);
  }

  /**
   * Takes an attribute away from both graphs, where it would be a category for each node. A table
   * without a header has its columns by number.
   */
  static PriorText ofAttribute(PairNames names, String attribute) {
    Attribute ofSource = find(names.source(), attribute, "source");
    Attribute ofTarget = find(names.target(), attribute, "target");
    return new PriorText(
        texts(ofSource),
        texts(ofTarget),
        names.withGraphs(
            without(names.source().graph(), ofSource), without(names.target().graph(), ofTarget)));
  }

  private static Attribute find(NamedGraph<String> graph, String name, String side) {
    List<String> headings = graph.graph().nodeAttributes().stream().map(Attribute::name).toList();
    int column = ColumnNames.indexOf(name, headings);
    column = column >= 0 ? column : headings.indexOf("column " + name);
    if (column < 0) {
      throw new InputException(
          "the "
              + side
              + " has no attribute "
              + Words.quote(name)
              + " for prior-text."
              + (headings.isEmpty()
                  ? " Give it in "
                      + side
                      + "-attributes, or, if it labels the nodes of a graph's file, choose it with --names."
                  : Suggestions.remedy(name, headings)));
    }
    return graph.graph().nodeAttributes().get(column);
  }

  private static List<String> texts(Attribute attribute) {
    return SharedAttributes.labels(attribute).stream()
        .map(label -> label == null ? "" : label)
        .toList();
  }

  private static Graph without(Graph graph, Attribute text) {
    return graph.withNodeAttributes(
        graph.nodeAttributes().stream()
            .filter(other -> !other.name().equals(text.name()))
            .toList());
  }
}
