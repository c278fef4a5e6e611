package org.graphalign.report.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.report.internal.table.Section;
import org.graphalign.report.internal.table.Table;
import org.graphalign.report.internal.table.Table.Cell;

/** Writes {@code summary.tex}, which compiles by itself and can also be input into a paper. */
final class Latex {
  private static final int MOST_ROWS = 36;

  /** TeX cannot measure a table that is several metres wide, even to shrink it. */
  private static final int LONGEST_CELL = 120;

  /** LaTeX gives up when too many tables wait for a place. */
  private static final int MOST_WAITING = 12;

  private static final String OPENING =
      """
      % Compile this file with pdflatex, \\input it into a paper, or copy a table from it.
      % A paper needs the packages booktabs and graphicx.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\graphalignbegin{}\\def\\graphalignend{}
      \\else
        \\documentclass{article}
        \\usepackage[margin=2cm]{geometry}
        \\usepackage{booktabs,graphicx}
        \\def\\graphalignbegin{\\begin{document}}\\def\\graphalignend{\\end{document}}
      \\fi
      \\graphalignbegin
      \\providecommand{\\resizebox}[3]{#3}
      """;

  private Latex() {}

  static String of(List<Section> sections, List<String> warnings) {
    StringBuilder tex = new StringBuilder(OPENING);
    warnings.forEach(
        warning -> tex.append("% Warning: ").append(TexText.escape(warning)).append('\n'));
    int written = 0;
    for (Section section : sections) {
      for (Table table : section.tables()) {
        for (Table page : table.split(MOST_ROWS)) {
          tex.append('\n')
              .append(table(page, section.note()))
              .append(++written % MOST_WAITING == 0 ? "\\clearpage\n" : "");
        }
      }
    }
    return tex.append("\n\\graphalignend\n").toString();
  }

  private static String table(Table table, String note) {
    StringBuilder body = new StringBuilder();
    for (int row = 0; row < table.rows().size(); row++) {
      List<Cell> cells = table.rows().get(row);
      body.append(table.startsGroup(row) ? "\\addlinespace\n" : "")
          .append(
              line(
                  IntStream.range(0, cells.size())
                      .mapToObj(
                          column -> cell(cells.get(column), column >= table.labelColumns()))));
    }
    String columns =
        "l".repeat(table.labelColumns()) + "r".repeat(table.header().size() - table.labelColumns());
    return "\\begin{table}[htbp]\n\\centering\\small\n"
        + "\\caption{"
        + TexText.escape(table.title() + ". " + note)
        + "}\n\\smallskip\n"
        + "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
        + "\\begin{tabular}{"
        + columns
        + "}\n\\toprule\n"
        + line(table.header().stream().map(Latex::text))
        + "\\midrule\n"
        + body
        + "\\bottomrule\n\\end{tabular}}\n\\end{table}\n";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String cell(Cell cell, boolean number) {
    String text = number ? text(cell.text()).replaceAll("-(?=\\d)", "\\$-\\$") : text(cell.text());
    return cell.best() ? "\\textbf{" + text + "}" : text;
  }

  private static String text(String text) {
    return TexText.escape(
        text.codePointCount(0, text.length()) > LONGEST_CELL
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "..."
            : text);
  }
}
