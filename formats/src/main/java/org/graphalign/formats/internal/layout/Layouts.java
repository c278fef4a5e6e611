package org.graphalign.formats.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Dictionaries;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Syntax;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Tuples;

/**
 * Looks at a table's first rows, and says how to read it. Where the field has a convention, that is
 * followed. Where a guess could lose or change data, it stops and names the flag that settles it.
 */
public final class Layouts {
  private static final int WIDEST_WATCHED = 4;

  private final InputFile file;
  private final ReadOptions options;
  private final Table table;
  private final List<String> remarks = new ArrayList<>();

  private Layouts(InputFile file, Table table) {
    this.file = file;
    this.table = table;
    options = file.options();
  }

  /** Opens a table, split as the user says or as its first lines suggest. */
  public static Table open(InputFile file, Predicate<String> isName) throws IOException {
    Table table = new Table(file, isName);
    List<SampleRow> lines = table.firstLines();
    boolean tuples = Tuples.areIn(lines);
    Optional<Separator> given =
        file.options().separator().map(name -> Separator.valueOf(name.toUpperCase(Locale.ROOT)));
    Separator separator =
        given.orElseGet(
            () ->
                new SeparatorGuesser(
                        file, tuples ? lines.stream().map(Tuples::masked).toList() : lines)
                    .guess());
    table.obey(new Syntax(separator, false, tuples));
    if (given.isEmpty() && separator == Separator.TAB && !hasSpacedNames(table.sample())) {
      table.obey(new Syntax(separator, true, tuples));
    }
    file.describe("separator", separator.label());
    return table;
  }

  private static boolean hasSpacedNames(List<SampleRow> rows) {
    return rows.stream()
        .filter(row -> row.size() > 1 && !ColumnNames.surelyNamesEnds(row.cells()))
        .anyMatch(row -> (row.cell(0) + row.cell(1)).contains(" "));
  }

  /** Returns the layout of a graph's table, whose shape may be known. */
  public static Layout of(InputFile file, Table table, Optional<Layout.Shape> known) {
    Layouts guess = new Layouts(file, table);
    Layout.Shape shape = known.orElseGet(() -> Shapes.recognise(file, table, guess.remarks));
    Header header =
        switch (shape) {
          case EDGES -> guess.edgeColumns();
          case MATRIX -> new MatrixFrame(table).header(file);
          default -> guess.listTop(shape);
        };
    Dialect dialect =
        shape == Layout.Shape.EDGES
            ? Dialect.of(table.commentsAbove(header.skippedRows()), header.cells())
            : Dialect.PLAIN;
    Layout layout =
        new Layout(
            shape,
            table.syntax(),
            header,
            dialect,
            guess.direction(header),
            guess.hasTypesInDictionary(header),
            guess.remarks);
    if (shape == Layout.Shape.EDGES && guess.options.columns().isEmpty()) {
      guess.remarkOnUnusedColumns(layout);
    }
    return layout;
  }

  private Header edgeColumns() {
    // As "(0, 1)" and "'New York'" are torn by a comma or a space.
    List<SampleRow> torn =
        table.sample().stream().filter(row -> row.cell(0).matches("\\([^)]*|'[^']*")).toList();
    if (2 * torn.size() > table.sample().size() && options.separator().isEmpty()) {
      throw file.error(
          torn.get(0).line(),
          "%s seems to be part of a name. Put names in double quotes or separate them by tabs; if it is whole, give --separator %s."
              .formatted(Words.quote(torn.get(0).cell(0)), table.separator().label()));
    }
    Header header = ColumnChooser.ofEdges(file, table, remarks::add);
    List<SampleRow> body = table.body(header.skippedRows());
    if (options.separator().isEmpty()
        && !table.syntax().tuples()
        && header.source() + header.target() == 1) {
      MixedSeparators.check(file, table, body, remarks);
    }
    if (isByPosition(options, header)) {
      Shapes.requireNoNeighbours(file, body, remarks);
    }
    return header;
  }

  /** Tells whether neither the file nor the user has said what the columns are. */
  public static boolean isByPosition(ReadOptions options, Header header) {
    return header.cells().isEmpty()
        && options.format().isEmpty()
        && options.columns().isEmpty()
        && header.type() < 0;
  }

  private Header listTop(Layout.Shape shape) {
    List<String> first = table.sample().isEmpty() ? List.of() : table.sample().get(0).cells();
    boolean headed =
        ColumnNames.surelyNamesEnds(first)
            || (shape != Layout.Shape.ADJLIST
                && first.size() == 3
                && ColumnNames.isType(first.get(1))
                && ColumnNames.ends(first).isPresent());
    return Header.of(headed ? 1 : 0, List.of(), false);
  }

  private int direction(Header header) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> ColumnNames.key(header.heading(column)).equals("type"))
        .filter(
            column ->
                SampleRow.column(table.body(header.skippedRows()), column).stream()
                    .anyMatch(ColumnNames::isDirection))
        .findFirst()
        .orElse(-1);
  }

  private boolean hasTypesInDictionary(Header header) {
    return header.type() < 0
        && header.weight() >= 0
        && SampleRow.column(table.body(header.skippedRows()), header.weight()).stream()
            .flatMap(cell -> Dictionaries.entries(cell).keySet().stream())
            .anyMatch(
                key ->
                    ColumnNames.isType(key)
                        || options.typeColumn().filter(key::equals).isPresent());
  }

  private void remarkOnUnusedColumns(Layout layout) {
    Header header = layout.header();
    List<Integer> others =
        layout.dialect().otherNames().stream()
            .map(name -> ColumnNames.indexOf(name, header.cells()) + 1)
            .toList();
    if (!others.isEmpty()) {
      boolean offered = !others.contains(0) && !others.contains(header.source() + 1);
      remarks.add(
          "the nodes go by "
              + header.label(header.source())
              + " and its partner."
              + (offered
                  ? " For gene symbols, give --columns %d,%d.".formatted(others.toArray())
                  : ""));
    }
    // In a narrow table, a further column of a few words is likely one of types.
    List<SampleRow> body = table.body(header.skippedRows());
    int width = SampleRow.widest(body);
    if (header.type() < 0
        && !layout.typesInDictionary()
        && options.readsTypes()
        && width <= WIDEST_WATCHED) {
      List<Integer> used =
          List.of(header.source(), header.target(), header.weight(), layout.direction());
      IntStream.range(0, width)
          .filter(column -> !used.contains(column) && holdsFewWords(body, column))
          .findFirst()
          .ifPresent(
              column ->
                  remarks.add(
                      "column %s is not used. If it holds the edges' types, give --type-column %d."
                          .formatted(header.label(column), column + 1)));
    }
  }

  private static boolean holdsFewWords(List<SampleRow> body, int column) {
    List<String> values = body.stream().map(row -> row.cell(column)).distinct().toList();
    return values.size() > 1
        && 3 * values.size() <= body.size()
        && values.stream().noneMatch(value -> value.isEmpty() || Numbers.isNumber(value));
  }
}
