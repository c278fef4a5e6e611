package org.graphalign.pairs.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.common.internal.text.Words;

/** Checks the attribute that a user names as the node type. */
public final class NodeTypes {
  private NodeTypes() {}

  /** Returns the problem, which has no known pairs yet, with this node type. */
  public static AlignmentProblem apply(
      AlignmentProblem problem, String name, Consumer<String> notices) {
    List<String> shared = problem.source().nodeAttributes().stream().map(Attribute::name).toList();
    if (!shared.contains(name)) {
      throw new InputException(
          "the node type "
              + Words.quote(name)
              + " is no attribute that both graphs have."
              + (shared.isEmpty()
                  ? " Give it in source-attributes and target-attributes."
                  : Suggestions.remedy(name, shared)));
    }
    AlignmentProblem typed = problem.toBuilder().nodeType(name).build();
    BitSet inTarget = new BitSet();
    Arrays.stream(typed.targetTypes()).forEach(inTarget::set);
    long stranded = Arrays.stream(typed.sourceTypes()).filter(type -> !inTarget.get(type)).count();
    if (stranded == problem.source().nodeCount()) {
      throw new InputException(
          "the graphs have no value of the node type "
              + Words.quote(name)
              + " in common, so no pair is allowed. Spell the values alike in both.");
    } else if (stranded > 0) {
      notices.accept(
          "no target node has the "
              + Words.quote(name)
              + " of "
              + Words.count(stranded, "source node")
              + ". They get no partner.");
    }
    return typed;
  }
}
