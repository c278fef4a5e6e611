package org.graphalign.pairs.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;

/**
 * The two sides of one graph, such as a brain's, which an attribute tells apart.
 *
 * @param between the arcs that join them, if there are any
 */
record Sides(PairNames names, Optional<Arcs> between) {
  /** Splits by "ATTRIBUTE", which has two values, or by "ATTRIBUTE=A,B". */
  static Sides of(NamedGraph<String> whole, String split, Consumer<String> notices) {
    String[] parts = split.split("=", 2);
    Attribute attribute = NodeTexts.find(whole, parts[0], "combined", "split");
    List<String> labels = NodeTexts.texts(attribute);
    List<String> values =
        labels.stream().filter(label -> !label.isEmpty()).distinct().sorted().toList();
    List<String> sides = parts.length == 1 ? values : List.of(parts[1].split(",", -1));
    if (sides.size() != 2 || sides.get(0).equals(sides.get(1)) || !values.containsAll(sides)) {
      throw new InputException(
          Words.quote(attribute.name())
              + " has the values "
              + Words.list(values)
              + ". Name the source's and the target's with --split "
              + parts[0]
              + "=A,B.");
    }
    int[] sources = nodesWith(labels, sides.get(0));
    int[] targets = nodesWith(labels, sides.get(1));
    int others = labels.size() - sources.length - targets.length;
    notices.accept(
        "the source has the nodes whose "
            + Words.quote(attribute.name())
            + " is "
            + Words.quote(sides.get(0))
            + ", and the target those with "
            + Words.quote(sides.get(1))
            + "."
            + (others == 0 ? "" : " That leaves out " + Words.count(others, "node") + "."));
    NamedGraph<String> rest = whole.withGraph(NodeTexts.without(whole.graph(), attribute));
    Arcs all =
        whole
            .graph()
            .arcs()
            .renumber(
                numbering(
                    labels.size(),
                    IntStream.concat(Arrays.stream(sources), Arrays.stream(targets)).toArray()));
    Arcs crossing =
        all.retain(arc -> (all.from(arc) < sources.length) != (all.to(arc) < sources.length));
    return new Sides(
        new PairNames(part(rest, sources), part(rest, targets), 0, false),
        Optional.of(crossing).filter(arcs -> arcs.count() > 0));
  }

  private static int[] nodesWith(List<String> labels, String value) {
    return IntStream.range(0, labels.size())
        .filter(node -> labels.get(node).equals(value))
        .toArray();
  }

  private static int[] numbering(int nodeCount, int[] kept) {
    int[] newNodes = Mapping.empty(nodeCount, 0).toArray();
    IntStream.range(0, kept.length).forEach(place -> newNodes[kept[place]] = place);
    return newNodes;
  }

  private static NamedGraph<String> part(NamedGraph<String> whole, int[] nodes) {
    return NamedGraph.of(
        whole.graph().renumber(numbering(whole.names().size(), nodes)),
        Arrays.stream(nodes).mapToObj(whole.names()::get).toList());
  }
}
