package org.graphalign.formats.internal.pair;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Words;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.table.ColumnChooser;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Weights;

/** Finds the pairs of names in a table, a matrix, a pickle or JSON. */
final class PairReader {
  private static final int JSON_LOOK_AHEAD = 256;
  private static final Pattern JSON_START = Pattern.compile("\\s*+\\[\\s*+(\\{\\s*+\"|]\\s*+$)");

  private final InputFile file;
  private final PairNames names;
  private final boolean weighted;
  private final Visitor visitor;

  /** Receives a pair. Without weights, each weighs 1. */
  @FunctionalInterface
  interface Visitor {
    void visit(String source, String target, double weight);
  }

  PairReader(InputFile file, PairNames names, boolean weighted, Visitor visitor) {
    this.file = file;
    this.names = names;
    this.weighted = weighted;
    this.visitor = visitor;
  }

  void read() throws IOException {
    if (Pickle.isPickle(file)) {
      Pickle.pairs(file).forEach(pair -> visitor.visit(pair.getKey(), pair.getValue(), 1));
    } else if (!Format.isBinary(file)
        && JSON_START.matcher(file.text().lookAhead(JSON_LOOK_AHEAD)).lookingAt()) {
      readJson();
    } else {
      Optional<Entries> matrix = Format.readMatrix(file);
      if (matrix.isPresent()) {
        readMatrix(matrix.get().asWeights(file));
      } else {
        readTable();
      }
    }
  }

  private void readMatrix(Entries matrix) {
    int sources = names.source().names().size();
    int targets = names.target().names().size();
    if (sources != targets && matrix.rowCount() == targets && matrix.columnCount() == sources) {
      throw file.error(
          "the matrix is "
              + targets
              + " x "
              + sources
              + ", which fits the graphs only the other way round. Transpose it, or swap the two graphs.");
    } else if (matrix.rowCount() < sources || matrix.columnCount() < targets) {
      throw file.error(
          "the matrix is "
              + matrix.rowCount()
              + " x "
              + matrix.columnCount()
              + ", but needs a row for each of the source's "
              + sources
              + " nodes and a column for each of the target's "
              + targets
              + ". Or list the pairs by name.");
    } else if (matrix.firstIndex() == 1
        && (names.source().nodeOf("0") >= 0 || names.target().nodeOf("0") >= 0)) {
      throw file.error(
          "the matrix's rows count from 1, but a graph has a node '0'. Give --first-index 0, or list the pairs by name.");
    }
    for (int entry = 0; entry < matrix.size(); entry++) {
      String row = String.valueOf(matrix.row(entry) + matrix.firstIndex());
      String column = String.valueOf(matrix.column(entry) + matrix.firstIndex());
      if (matrix.value(entry) > 0) {
        visitor.visit(row, column, matrix.value(entry));
        if (matrix.isOneTriangle() && !row.equals(column)) {
          visitor.visit(column, row, matrix.value(entry));
        }
      }
    }
  }

  private void readTable() throws IOException {
    Table table = new Table(file, names::isName);
    Header header = ColumnChooser.chooseForPairs(file, table, names::isName, weighted);
    Weights weights = new Weights(file, table, header);
    Row row = table.row();
    long unpaired = 0;
    long pairs = 0;
    long weightless = 0;
    while (table.next()) {
      if (header.isRepeatedBy(row)) {
        continue;
      }
      if (!row.isEmpty(header.source()) && !row.isEmpty(header.target())) {
        pairs++;
        weightless += header.weight() < 0 || row.isEmpty(header.weight()) ? 1 : 0;
        visitor.visit(
            row.cell(header.source()),
            row.cell(header.target()),
            weighted && header.weight() >= 0 ? weights.parse(row, header.weight()) : 1);
      } else if (names.isName(row.cell(header.source()) + row.cell(header.target()))
          && !file.text().isUnterminated()) {
        unpaired++;
      } else {
        throw file.errorHere(
            "expected a source name and a target name, not "
                + Words.quote(file.text().text())
                + ". Complete the line, or check that the file is whole.");
      }
    }
    weights.finish();
    if (weightless > 0 && weightless < pairs) {
      file.notice(Words.count(weightless, "pair") + " without a weight got weight 1.");
    }
    if (unpaired > 0) {
      file.notice(
          "passed over " + Words.count(unpaired, "line") + " with one name and no partner.");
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
        visitor.visit(
            source,
            target,
            weighted
                ? weights.parse(fields.getOrDefault("weight", fields.getOrDefault("score", "")), 0)
                : 1);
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
