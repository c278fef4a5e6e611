package org.graphalign.pairs.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.Layouts;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.table.Table;

/** Finds the pairs of names in a table, a matrix, a pickle or JSON. */
final class PairReader {
  private final InputFile file;
  private final PairLookup lookup;
  private final PairReading reading;
  private final Visitor visitor;

  /** Receives a pair. Without weights, each weighs 1, or in a mapping NaN. */
  @FunctionalInterface
  interface Visitor {
    void visit(String source, String target, double weight);
  }

  PairReader(InputFile file, PairLookup lookup, PairReading reading, Visitor visitor) {
    this.file = file;
    this.lookup = lookup;
    this.reading = reading;
    this.visitor = visitor;
  }

  void read() throws IOException {
    if (Packet.recognises(file)) {
      PacketPairs.read(file, Packet.read(file), lookup, reading, visitor);
    } else if (Pickle.isPickle(file)) {
      Pickle.pairs(file)
          .forEach(
              pair ->
                  visitor.visit(
                      pair.getKey(),
                      pair.getValue(),
                      reading.role() == PairReading.Role.MAPPING ? Double.NaN : 1));
    } else if (!Format.isBinary(file) && JsonPairs.recognises(file)) {
      new JsonPairs(file, reading, visitor).read();
    } else {
      Optional<Entries> matrix = Format.readMatrix(file);
      if (matrix.isPresent()) {
        new MatrixPairs(file, lookup, reading, visitor).read(matrix.get());
      } else {
        readTable();
      }
    }
  }

  private void readTable() throws IOException {
    List<String> fields = PriorColumns.fieldsOf(file);
    Format.refuseMarkup(file);
    Table table = Layouts.open(file, lookup::isName);
    PairTable pairs = new PairTable(file, table, lookup, visitor);
    if (reading.role() == PairReading.Role.MAPPING) {
      pairs.readMapping();
      return;
    }
    if (reading.layout().isEmpty()
        && file.options().columns().isEmpty()
        && new MatrixPairs(file, lookup, reading, visitor).read(table)) {
      return;
    }
    if (reading.role() == PairReading.Role.PRIOR) {
      pairs.readPrior(PriorColumns.of(file, table, lookup::isName, fields, reading.values()));
    } else if (!new TruthLayouts(file, table, lookup, visitor).read(reading.layout())) {
      pairs.readPairs(!reading.layout().isEmpty());
    }
  }
}
