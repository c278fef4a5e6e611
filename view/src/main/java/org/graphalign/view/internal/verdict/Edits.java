package org.graphalign.view.internal.verdict;

import static org.graphalign.view.internal.verdict.Phrases.count;

import java.util.ArrayList;
import java.util.List;
import org.graphalign.common.internal.text.Words;
import org.graphalign.view.internal.overlay.Overlay;
import org.graphalign.view.internal.overlay.Side;

/** The steps that turn the source into the target under a mapping. Weights do not count. */
final class Edits {
  private final List<String> steps = new ArrayList<>();
  private final boolean weighted;
  private long total;

  Edits(Overlay overlay, TypeMatches types, List<AttributeAgreement> attributes) {
    weighted = overlay.sourceLinks().isWeighted() || overlay.targetLinks().isWeighted();
    String edge = overlay.isDirected() ? "arc" : "edge";
    add(
        "merge ",
        overlay.pairs().filter(node -> overlay.ofTarget(overlay.inTarget(node)) != node).count(),
        "node",
        " into others with the same partner");
    add(
        "remove ",
        overlay.nodes().filter(node -> overlay.side(node) == Side.SOURCE).count(),
        "node",
        "");
    add("remove ", overlay.edgeCount(Side.SOURCE), edge, "");
    add(
        "add ",
        overlay.nodes().filter(node -> overlay.side(node) == Side.TARGET).count(),
        "node",
        "");
    add("add ", overlay.edgeCount(Side.TARGET), edge, "");
    add("change the type of ", types.namesAgree() ? types.unequalCount() : 0, edge, "");
    for (AttributeAgreement attribute : attributes) {
      add(
          "change " + Words.quote(attribute.name()) + " on ",
          attribute.compared() - attribute.equal(),
          "node",
          "");
    }
  }

  private void add(String before, long number, String noun, String after) {
    if (number > 0) {
      steps.add(before + count(number, noun) + after);
      total += number;
    }
  }

  boolean areNone() {
    return total == 0;
  }

  String sentences() {
    String sentence =
        areNone()
            ? "None is needed to turn the source into the target."
            : count(total, "edit")
                + (total == 1 ? " turns" : " turn")
                + " the source into the target: "
                + Phrases.all(steps)
                + ".";
    return sentence + (weighted ? " Weights are not counted." : "");
  }
}
