package org.graphalign.formats.internal.pair;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Words;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Weights;

/** Finds the pairs of names in a table, a matrix, a pickle or JSON. */
final class PairReader {
  private static final int JSON_LOOK_AHEAD = 256;
  private static final Pattern JSON_START = Pattern.compile("\\s*+\\[\\s*+(\\{\\s*+\"|]\\s*+$)");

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
    if (Pickle.isPickle(file)) {
      Pickle.pairs(file)
          .forEach(
              pair ->
                  visitor.visit(
                      pair.getKey(),
                      pair.getValue(),
                      reading.role() == PairReading.Role.MAPPING ? Double.NaN : 1));
    } else if (!Format.isBinary(file)
        && JSON_START.matcher(file.text().lookAhead(JSON_LOOK_AHEAD)).lookingAt()) {
      readJson();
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
    Format.refuseMarkup(file);
    List<String> fields = PriorColumns.fieldsOf(file);
    Table table = new Table(file, lookup::isName);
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
      pairs.readPrior(PriorColumns.of(file, table, lookup, fields, reading.values()));
    } else if (!new TruthLayouts(file, table, lookup, visitor).read(reading.layout())) {
      pairs.readPairs(!reading.layout().isEmpty());
    }
  }

  /** Reads what {@code align} writes: an array of objects with a source, a target and a score. */
  private void readJson() throws IOException {
    JsonReader json = new JsonReader(file.reader());
    Weights weights = new Weights(file);
    try {
      json.beginArray();
      while (json.hasNext()) {
        Map<String, String> fields = new HashMap<>();
        json.beginObject();
        while (json.hasNext()) {
          fields.put(json.nextName(), json.nextString());
        }
        json.endObject();
        String source = fields.get("source");
        String target = fields.get("target");
        if (source == null || target == null) {
          throw file.error(
              "the object before "
                  + json.getPath()
                  + " lacks a \"source\" or a \"target\". Add it.");
        }
        String number = fields.getOrDefault("weight", fields.getOrDefault("score", ""));
        visitor.visit(
            source,
            target,
            reading.role() == PairReading.Role.PRIOR
                ? PriorColumns.weight(weights.parse(number, 0), reading.values())
                : new Numbers(file).parse(number));
      }
      json.endArray();
    } catch (MalformedJsonException | IllegalStateException e) {
      throw file.error(
          "the JSON is not as expected at "
              + Words.quote(json.getPath())
              + ". Write [{\"source\": \"a\", \"target\": \"x\"}, ...].");
    }
  }
}
