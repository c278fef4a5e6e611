package org.graphalign.cascade.internal.model.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphalign.cascade.internal.graph.Kinds;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Layer;

/** How the links of each kind fare under a matching. Each link counts from both of its ends. */
public final class Census {
  // By kind: the slots whose two ends have partners, and those of them that are conserved.
  final double[] sourceSeen;
  final double[] sourceKept;
  final double[] targetSeen;
  final double[] targetKept;

  /** The pairs of kinds that meet in conserved links. */
  final List<Meeting> meetings;

  /** How often a source kind is mapped onto a target kind. */
  record Meeting(int source, int target, double count) {}

  /** Counts nothing. */
  public Census(Kinds source, Kinds target) {
    sourceSeen = new double[source.count()];
    sourceKept = new double[source.count()];
    targetSeen = new double[target.count()];
    targetKept = new double[target.count()];
    meetings = new ArrayList<>();
  }

  /** Tells how far the link between two source nodes, or between their partners, counts. */
  @FunctionalInterface
  public interface Trust {
    double of(int node, int tied);
  }

  public Census(Layer forward, Layer backward, Matching matching, Trust trust) {
    this(forward.near.kinds, backward.near.kinds);
    Map<Integer, double[]> met = new HashMap<>();
    for (int node = 0; node < matching.partners.length; node++) {
      int partner = matching.partners[node];
      if (partner == Matching.NONE) {
        continue;
      }
      for (int slot = forward.start(node); slot < forward.end(node); slot++) {
        int image = forward.image(matching, node, slot);
        if (image != Matching.NONE) {
          double weight = trust.of(node, forward.tied(matching, node, slot));
          int kind = forward.near.kind(slot);
          int answer = forward.farKind(image, partner);
          sourceSeen[kind] += weight;
          if (answer >= 0 && weight > 0) {
            int key = kind * targetSeen.length + backward.near.kinds.reverse[answer];
            met.computeIfAbsent(key, unused -> new double[1])[0] += weight;
          }
        }
      }
      for (int slot = backward.start(partner); slot < backward.end(partner); slot++) {
        if (backward.image(matching, partner, slot) != Matching.NONE) {
          int second = matching.owners[backward.tied(matching, partner, slot)];
          targetSeen[backward.near.kind(slot)] += trust.of(node, second);
        }
      }
    }
    met.forEach(
        (key, count) -> {
          Meeting meeting = new Meeting(key / targetSeen.length, key % targetSeen.length, count[0]);
          meetings.add(meeting);
          sourceKept[meeting.source] += meeting.count;
          targetKept[meeting.target] += meeting.count;
        });
  }

  /** Returns the number of conserved slots. */
  public double kept() {
    return Arrays.stream(sourceKept).sum();
  }
}
