package org.graphalign.pairs.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Weights;

/** Finds pairs in a matrix: its entries, or, in one of two or three columns, its rows. */
final class MatrixPairs {
  // A narrower table of numbers may well be pairs with further columns.
  private static final int WIDE = 5;

  private final InputFile file;
  private final PairLookup lookup;
  private final PairReading reading;
  private final PairReader.Visitor visitor;
  private final NamedGraph<String> source;
  private final NamedGraph<String> target;
  private final EValueSigns signs = new EValueSigns();

  MatrixPairs(InputFile file, PairLookup lookup, PairReading reading, PairReader.Visitor visitor) {
    this.file = file;
    this.lookup = lookup;
    this.reading = reading;
    this.visitor = visitor;
    source = lookup.names().source();
    target = lookup.names().target();
  }

  void read(Entries given) {
    Entries matrix = given.asWeights(file);
    int rows = matrix.rowCount();
    int columns = matrix.columnCount();
    if (fits(rows, columns) || fits(columns, rows)) {
      readEntries(hasTargetRows(rows, columns) ? matrix.transposed() : matrix);
    } else if (Math.min(rows, columns) == 1
        && Math.max(rows, columns) == source.names().size()
        && reading.role() != PairReading.Role.PRIOR) {
      readPartners((columns == 1 ? matrix : matrix.transposed()).denseColumn(0));
    } else if (columns == 2 || columns == 3 || rows == 2) {
      readList(columns == 2 || (columns == 3 && rows != 2) ? matrix : matrix.transposed());
    } else {
      throw file.error(
          "the matrix is "
              + rows
              + " x "
              + columns
              + ", but needs a row for each of the source's "
              + source.names().size()
              + " nodes and a column for each of the target's "
              + target.names().size()
              + ", or else two columns of nodes' numbers. Or list the pairs by name.");
    }
  }

  private boolean fits(int sources, int targets) {
    return sources >= source.names().size() && targets >= target.names().size();
  }

  private boolean hasTargetRows(int rows, int columns) {
    boolean exactlyTurned =
        rows != columns && rows == target.names().size() && columns == source.names().size();
    if (!fits(rows, columns) || (exactlyTurned && reading.rows().isEmpty())) {
      file.notice(
          "the matrix is "
              + rows
              + " x "
              + columns
              + ", so its rows are taken for the target's nodes.");
      return true;
    } else if (fits(columns, rows) && reading.rows().isEmpty() && Format.isBinary(file)) {
      file.notice(
          "the matrix fits either way round, and its rows are taken for the source's nodes. If they are the target's, give --matrix-rows target.");
    }
    return fits(columns, rows) && reading.rows().equals("target");
  }

  private void readEntries(Entries matrix) {
    if (matrix.firstIndex() == 1 && (source.nodeOf("0") >= 0 || target.nodeOf("0") >= 0)) {
      throw file.error(
          "the matrix's rows count from 1, but a graph has a node '0'. Give --first-index 0, or list the pairs by name.");
    } else if (matrix.firstIndex() == 0 && lookup.names().countsFromOne()) {
      throw file.error(
          "the matrix's rows count from 0, but those of the graph's matrix from 1. Give --first-index 0.");
    } else if (reading.role() == PairReading.Role.PRIOR
        && !PairReading.isWeights(reading.values())) {
      throw file.error(
          "a 0 in a matrix is no pair, but the best of "
              + reading.values()
              + ". List the pairs by name, or leave out --prior-values.");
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

  private void readList(Entries list) {
    double[] sources = list.denseColumn(0);
    double[] targets = list.denseColumn(1);
    double[] weights = list.denseColumn(list.columnCount() - 1);
    boolean turned =
        !arePairs(sources, targets) && arePairs(/* firsts= */ targets, /* seconds= */ sources);
    if (turned) {
      file.notice("its numbers fit the graphs only with the target's first, and are read so.");
    }
    for (int row = 0; row < sources.length; row++) {
      visitor.visit(
          name((turned ? targets : sources)[row]),
          name((turned ? sources : targets)[row]),
          list.columnCount() > 2 ? PriorColumns.weight(weights[row], reading.values()) : 1);
    }
  }

  private boolean arePairs(double[] firsts, double[] seconds) {
    return IntStream.range(0, firsts.length)
        .allMatch(row -> lookup.isPair(name(firsts[row]), name(seconds[row])));
  }

  private void readPartners(double[] partners) {
    file.notice("it is a vector, so it is read as the partner of each source node in turn.");
    int first = NodeMatrix.firstRow(source, partners.length, 0);
    for (int row = 0; row < partners.length; row++) {
      visitor.visit(String.valueOf(first + row), name(partners[row]), 1);
    }
  }

  private String name(double number) {
    if (number != Math.rint(number)) {
      throw file.error(
          "the matrix is read as a list of pairs, but "
              + number
              + " is no node's number. Check that it is the matrix that you mean.");
    }
    return String.valueOf((long) number);
  }

  /** Reads the table if it is a matrix that is written out in full, with or without names. */
  boolean read(Table table) throws IOException {
    List<SampleRow> sample = table.sample();
    if (sample.isEmpty()
        || !sample.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream().skip(1))
            .allMatch(Numbers::isNumberLike)) {
      return false;
    }
    List<String> top = sample.get(0).cells();
    int width = sample.stream().mapToInt(SampleRow::size).max().orElse(0);
    boolean corner = top.size() == width;
    List<String> heads = top.subList(corner ? 1 : 0, top.size());
    long targets = heads.stream().distinct().filter(name -> lookup.target(name) >= 0).count();
    long sources = heads.stream().distinct().filter(name -> lookup.source(name) >= 0).count();
    long known = Math.max(targets, sources);
    boolean wordsAbove = heads.stream().noneMatch(Numbers::isNumberLike);
    if (sample.size() > 1
        && heads.size() == width - 1
        && known >= 2
        && (wordsAbove
            || (top.get(0).isEmpty() && (width >= WIDE || isNodeCount(heads.size())))
            || (known == heads.size()
                && width >= WIDE
                && !(corner && (Numbers.isNumber(top.get(0)) || lookup.isName(top.get(0))))))) {
      readNamed(
          table,
          heads,
          reading.rows().isEmpty() ? sources > targets : reading.rows().equals("target"));
      return true;
    } else if (width >= WIDE
        && isNodeCount(width)
        && sample.stream().allMatch(row -> row.size() == width && Numbers.isNumber(row.cell(0)))
        && sample.stream()
            .anyMatch(
                row ->
                    !lookup.isPair(row.cell(0), row.cell(1))
                        || PairLookup.plain(row.cell(0)).equals("0"))) {
      readNumbered(table, width);
      return true;
    }
    return false;
  }

  private boolean isNodeCount(int count) {
    return count == source.names().size() || count == target.names().size();
  }

  private void readNamed(Table table, List<String> heads, boolean turned) throws IOException {
    table.skip(1);
    Weights weights = new Weights(file);
    for (Row row = table.row(); table.next(); ) {
      if (row.size() > heads.size() + 1) {
        throw file.errorHere(
            "this row has "
                + (row.size() - 1)
                + " values, but the matrix has "
                + heads.size()
                + " columns. Correct it.");
      }
      visitRow(row, 1, row.cell(0), heads, turned, weights);
    }
    finish(weights);
  }

  private void finish(Weights weights) {
    weights.finish();
    if (reading.role() == PairReading.Role.PRIOR && reading.values().isEmpty()) {
      signs.refuse(file);
    }
  }

  private void readNumbered(Table table, int width) throws IOException {
    boolean turned =
        width != target.names().size()
            || (width == source.names().size() && reading.rows().equals("target"));
    NamedGraph<String> ofRows = turned ? target : source;
    int firstRow = NodeMatrix.firstRow(ofRows, ofRows.names().size(), 0);
    int firstColumn = NodeMatrix.firstRow(turned ? source : target, width, 0);
    List<String> heads =
        IntStream.range(firstColumn, firstColumn + width).mapToObj(String::valueOf).toList();
    Weights weights = new Weights(file);
    int rows = 0;
    for (Row row = table.row(); table.next(); rows++) {
      if (row.size() != width) {
        throw file.errorHere(
            "this row has "
                + row.size()
                + " values, but the matrix has "
                + width
                + " columns. Check that the file is whole.");
      }
      visitRow(row, 0, String.valueOf(firstRow + rows), heads, turned, weights);
    }
    finish(weights);
    if (rows != ofRows.names().size()) {
      throw file.error(
          "it seems to be a matrix, but has "
              + Words.count(rows, "row")
              + " for "
              + ofRows.names().size()
              + " nodes. Check that it is whole; if it lists pairs, add the header 'source target'.");
    }
    file.notice(
        "read as a matrix with a row for each of the "
            + (turned ? "target" : "source")
            + "'s nodes, by their numbers."
            + (rows == width && reading.rows().isEmpty()
                ? " If they are the target's, give --matrix-rows target."
                : ""));
  }

  private void visitRow(
      Row row, int first, String name, List<String> heads, boolean turned, Weights weights) {
    for (int cell = first; cell < row.size(); cell++) {
      double weight =
          Numbers.isGap(row.cell(cell))
              ? 0
              : PriorColumns.weight(weights.parse(row, cell), reading.values());
      if (weight > 0) {
        signs.watch(weight);
        visitor.visit(
            turned ? heads.get(cell - first) : name,
            turned ? name : heads.get(cell - first),
            weight);
      }
    }
  }
}
