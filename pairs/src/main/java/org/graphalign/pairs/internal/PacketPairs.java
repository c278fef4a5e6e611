package org.graphalign.pairs.internal;

import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.packet.Column;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.packet.RowWeights;

/** Reads the pairs that Python handed over. Their one column, if any, has the weights or scores. */
final class PacketPairs {
  private PacketPairs() {}

  static void read(
      InputFile file,
      Packet packet,
      PairLookup lookup,
      PairReading reading,
      PairReader.Visitor visitor) {
    Column numbers = packet.columns().stream().findFirst().orElse(null);
    boolean isPrior = reading.role() == PairReading.Role.PRIOR;
    boolean scored = numbers != null && numbers.kind() == Column.Kind.NUMBERS;
    String values = packet.setting("values").orElse(reading.values());
    boolean isSearch = packet.setting("search").isPresent();
    EValueSigns signs = new EValueSigns();
    RowWeights weights = new RowWeights(file, isPrior ? numbers : null);
    for (int row = 0; row < packet.rows(); row++) {
      String first = packet.names().get(packet.from(row));
      String second = packet.targets().get(packet.to(row));
      double weight =
          isPrior
              ? PriorColumns.weight(weights.of(row), values)
              : scored && numbers != null ? numbers.number(row) : Double.NaN;
      signs.watch(weight);
      if (isSearch && !lookup.isPair(first, second) && lookup.isPair(second, first)) {
        visitor.visit(second, first, weight);
      } else {
        visitor.visit(first, second, weight);
      }
    }
    weights.finish("pair");
    if (isPrior && values.isEmpty() && packet.setting("values").isPresent()) {
      signs.refuse(file);
    }
  }
}
