package org.graphalign.api.internal;

import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;

/** The rule that both nodes of a pair have one type, where a problem has node types. */
public final class TypeRule {
  private TypeRule() {}

  /** Refuses an aligner or refiner that could mix node types, and names those that would not. */
  public static void requireHeldBy(Plugins plugins, PluginKind<?> kind, String id) {
    requireHeldBy(
        plugins.provider(kind, id).descriptor(),
        Inputs.thoseThatCan(Set.of(Input.NODE_TYPES), plugins, kind));
  }

  static void requireHeldBy(Descriptor plugin, String others) {
    if (!plugin.inputs().contains(Input.NODE_TYPES)) {
      throw new InputException(
          plugin.id()
              + " cannot keep its pairs within a node type. Leave out the node type, or choose a method that can."
              + others);
    }
  }

  /** Returns the source nodes whose partners are of another type. */
  public static int[] brokenBy(AlignmentProblem problem, Mapping pairs) {
    int[] sourceTypes = problem.sourceTypes();
    int[] targetTypes = problem.targetTypes();
    return IntStream.range(0, sourceTypes.length)
        .filter(
            node ->
                pairs.partner(node) != Mapping.NONE
                    && sourceTypes[node] != targetTypes[pairs.partner(node)])
        .toArray();
  }
}
