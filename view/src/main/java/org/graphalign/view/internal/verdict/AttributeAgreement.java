package org.graphalign.view.internal.verdict;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import org.graphalign.api.Attribute;
import org.graphalign.view.internal.overlay.AttributeText;
import org.graphalign.view.internal.overlay.Overlay;

/**
 * How often partners are equal in a categorical attribute.
 *
 * @param compared the pairs with a value on both sides
 * @param byChance how many would be equal if these pairs' partners were shuffled
 */
record AttributeAgreement(String name, int equal, int compared, double byChance) {
  static List<AttributeAgreement> all(Overlay overlay) {
    return overlay.source().graph().nodeAttributes().stream()
        .filter(Attribute::isCategorical)
        .flatMap(
            inSource ->
                overlay.target().graph().nodeAttributes().stream()
                    .filter(inTarget -> inTarget.name().equals(inSource.name()))
                    .map(inTarget -> of(overlay, inSource, inTarget)))
        .filter(agreement -> agreement.compared > 0)
        .toList();
  }

  private static AttributeAgreement of(Overlay overlay, Attribute inSource, Attribute inTarget) {
    Multiset<String> sourceValues = HashMultiset.create();
    Multiset<String> targetValues = HashMultiset.create();
    int equal = 0;
    for (int node : overlay.pairs().toArray()) {
      String value = AttributeText.of(inSource, node);
      String other = AttributeText.of(inTarget, overlay.inTarget(node));
      if (!value.isEmpty() && !other.isEmpty()) {
        sourceValues.add(value);
        targetValues.add(other);
        equal += value.equals(other) ? 1 : 0;
      }
    }
    double meetings =
        sourceValues.entrySet().stream()
            .mapToDouble(
                value -> (double) value.getCount() * targetValues.count(value.getElement()))
            .sum();
    return new AttributeAgreement(
        inSource.name(), equal, sourceValues.size(), meetings / Math.max(1, sourceValues.size()));
  }
}
