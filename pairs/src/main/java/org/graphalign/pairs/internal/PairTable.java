package org.graphalign.pairs.internal;

import java.io.IOException;
import java.util.function.Consumer;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.ColumnChooser;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.SpreadsheetErrors;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Weights;

/** Reads a table with a pair on each line. */
final class PairTable {
  private final InputFile file;
  private final Table table;
  private final PairLookup lookup;
  private final PairReader.Visitor visitor;
  private final EValueSigns signs = new EValueSigns();
  private long weightless;
  private long pairs;
  private long hits;
  private long thirdNodes;

  PairTable(InputFile file, Table table, PairLookup lookup, PairReader.Visitor visitor) {
    this.file = file;
    this.table = table;
    this.lookup = lookup;
    this.visitor = visitor;
  }

  /** Reads true or known pairs. Unless the user called them pairs, it refuses further names. */
  void readPairs(boolean certain) throws IOException {
    Header header = ColumnChooser.ofPairs(file, table, lookup::isName);
    boolean watched = !certain && header.cells().isEmpty();
    int width =
        table.sample().stream().mapToInt(SampleRow::size).filter(size -> size > 1).min().orElse(2);
    forEachRow(
        header,
        row -> {
          visitor.visit(row.cell(header.source()), row.cell(header.target()), 1);
          thirdNodes +=
              watched
                      && row.size() > 2
                      && (row.size() > width
                          ? lookup.isName(row.cell(2))
                          : TruthLayouts.hasThirdNode(row.cells(), lookup))
                  ? 1
                  : 0;
        });
    if (thirdNodes > 0) {
      throw file.error(
          "what follows the first two names could be a node on "
              + Words.count(thirdNodes, "line")
              + ". Give --truth-format groups if each line is a group, or --truth-format pairs.");
    }
  }

  /** Gives each pair its score, or NaN. */
  void readMapping() throws IOException {
    Header header = ColumnChooser.ofPairs(file, table, lookup::isName);
    Numbers scores = new Numbers(file);
    forEachRow(
        header,
        row ->
            visitor.visit(
                row.cell(header.source()),
                row.cell(header.target()),
                header.weight() < 0 ? Double.NaN : scores.parse(row, header.weight())));
  }

  void readPrior(PriorColumns columns) throws IOException {
    Header header = columns.header();
    Weights weights = columns.isSearch() ? new Weights(file) : new Weights(file, table, header);
    forEachRow(
        header,
        row -> {
          double weight = 1;
          if (header.weight() >= 0 && !row.isEmpty(header.weight())) {
            weight = PriorColumns.weight(weights.parse(row, header.weight()), columns.values());
          } else if (columns.isSearch() || !PairReading.isWeights(columns.values())) {
            throw file.errorHere(
                "this line lacks the number in column "
                    + (header.weight() < 0 ? "3" : header.label(header.weight()))
                    + ". Check that the file is whole.");
          } else {
            weightless++;
          }
          signs.watch(weight);
          if (columns.isSearch()) {
            visitHit(row.cell(header.source()), row.cell(header.target()), weight);
          } else {
            visitor.visit(row.cell(header.source()), row.cell(header.target()), weight);
          }
        });
    weights.finish();
    if (weightless > 0 && weightless < pairs) {
      file.notice(Words.count(weightless, "pair") + " without a weight got weight 1.");
    }
    if (columns.isSearch()) {
      reportHits(header);
    }
    if (columns.values().isEmpty()) {
      signs.refuse(file);
      if (signs.zeros() > 0) {
        file.notice(
            "left out "
                + Words.count(signs.zeros(), "pair")
                + " of weight 0. If smaller is better, give --prior-values e-values or distances.");
      }
    }
  }

  private void visitHit(String query, String subject, double weight) {
    if (lookup.isPair(query, subject)) {
      visitor.visit(query, subject, weight);
      hits++;
    } else if (lookup.isPair(/* source= */ subject, /* target= */ query)) {
      visitor.visit(subject, query, weight);
      hits++;
    }
  }

  private void reportHits(Header header) {
    if (hits == 0 && pairs > 0) {
      SampleRow first =
          table.sample().get(Math.min(header.skippedRows(), table.sample().size() - 1));
      throw file.error(
          first.line(),
          "no hit joins the two graphs, as "
              + Words.quote(first.cell(header.source()))
              + " and "
              + Words.quote(first.cell(header.target()))
              + " do not. "
              + lookup.names().examples()
              + " Check that the file belongs to these graphs.");
    } else if (hits < pairs) {
      file.notice(
          "passed over "
              + (pairs - hits)
              + " of "
              + pairs
              + " hits, which do not join a node of each graph.");
    }
  }

  /** As BioMart writes a gene that has no ortholog. */
  private boolean hasEmptyCell() {
    return table.separator() != Separator.SPACE
        && file.text().text().indexOf(table.separator().symbol()) >= 0;
  }

  private void forEachRow(Header header, Consumer<Row> action) throws IOException {
    long unpaired = 0;
    SpreadsheetErrors errors = new SpreadsheetErrors();
    for (Row row = table.row(); table.next(); ) {
      if (header.isRepeatedBy(row)
          || errors.isIn(row, header.source(), file)
          || errors.isIn(row, header.target(), file)) {
        continue;
      }
      if (!row.isEmpty(header.source()) && !row.isEmpty(header.target())) {
        pairs++;
        action.accept(row);
      } else if ((hasEmptyCell()
              || lookup.isName(row.cell(header.source()) + row.cell(header.target())))
          && !file.text().isUnterminated()) {
        unpaired++;
      } else {
        throw file.errorHere(
            "expected a source name and a target name, not "
                + Words.quote(file.text().text())
                + ". Complete the line, or check that the file is whole.");
      }
    }
    errors.report(file, "It is no name, so it makes no pair.");
    if (unpaired > 0) {
      file.notice(
          "passed over " + Words.count(unpaired, "line") + " with one name and no partner.");
    }
  }
}
