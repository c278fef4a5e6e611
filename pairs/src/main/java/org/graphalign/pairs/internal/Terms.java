package org.graphalign.pairs.internal;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.SetAttribute;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.Layouts;
import org.graphalign.formats.internal.packet.NodeColumns;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Table;

/** Collects a set of terms for each node, from GAF or from lines of a name and its terms. */
final class Terms {
  /** What a column of GO terms is called, so that GAF and a table can be compared. */
  static final String GO = "GO";

  private static final Pattern GO_TERM = Pattern.compile("GO:\\d{7}");
  private static final Pattern GAF_START =
      Pattern.compile(
          "(?m)\\A!gaf-version|^(?:[^\t\n]*+\t){4}GO:\\d{7}\t(?:[^\t\n]*+\t){3}[FPC](?:\t|$)");
  private static final int LOOK_AHEAD = 1 << 16;
  // GAF's columns, from 0. A node may go by its id, its symbol or a synonym.
  private static final int[] GAF_NAMES = {1, 2, 10};
  private static final int GAF_QUALIFIER = 3;
  private static final int GAF_TERM = 4;

  private final int nodes;
  private final SetMultimap<Integer, String> terms = HashMultimap.create();
  private final Interner<String> interner = Interners.newStrongInterner();

  Terms(int nodes) {
    this.nodes = nodes;
  }

  void add(int node, String term) {
    terms.put(node, interner.intern(term));
  }

  SetAttribute build(String name) {
    return SetAttribute.of(name, IntStream.range(0, nodes).mapToObj(terms::get).toList());
  }

  static SetAttribute calledGo(SetAttribute terms) {
    return SetAttribute.of(
        GO, IntStream.range(0, terms.size()).mapToObj(node -> labelsOf(terms, node)).toList());
  }

  static List<String> labelsOf(SetAttribute column, int node) {
    return Arrays.stream(column.members(node)).mapToObj(column.labels()::get).toList();
  }

  /** Returns the GO terms in a text, such as "GO:0005634; GO:0003677". */
  static List<String> goTermsIn(String text) {
    return text.contains("GO:")
        ? GO_TERM.matcher(text).results().map(MatchResult::group).toList()
        : List.of();
  }

  static boolean isGaf(InputFile file) throws IOException {
    return GAF_START.matcher(file.text().lookAhead(LOOK_AHEAD)).find();
  }

  static SetAttribute read(InputFile file, NamedGraph<String> graph) throws IOException {
    Accessions names = new Accessions(graph);
    Terms found =
        Packet.recognises(file)
            ? readPacket(file, graph)
            : isGaf(file)
                ? readGaf(file, names, graph.names().size())
                : readLines(file, names, graph.names().size());
    int covered = found.terms.keySet().size();
    if (covered == 0) {
      throw file.error(
          "it has no term for any node of the graph, which has names like "
              + Words.quote(graph.names().get(0))
              + ". Check that the file belongs to this graph.");
    } else if (covered < found.nodes) {
      file.notice("it has terms for " + covered + " of the graph's " + found.nodes + " nodes.");
    }
    return found.build(GO);
  }

  private static Terms readPacket(InputFile file, NamedGraph<String> graph) throws IOException {
    NodeColumns columns = NodeColumns.of(file, graph, Packet.read(file));
    Terms found = new Terms(graph.names().size());
    IntStream.range(0, found.nodes)
        .forEach(node -> columns.terms(node).forEach(term -> found.add(node, term)));
    return found;
  }

  /**
   * Goes by the column that names the most nodes, since one gene's synonym may be another's symbol.
   */
  private static Terms readGaf(InputFile file, Accessions names, int nodes) throws IOException {
    List<Terms> byColumn = Stream.generate(() -> new Terms(nodes)).limit(GAF_NAMES.length).toList();
    for (TextCursor text = file.text(); text.nextLine(); ) {
      String line = text.text();
      if (line.isBlank() || line.startsWith("!")) {
        continue;
      }
      List<String> cells = Splitter.on('\t').splitToList(line);
      if (cells.size() <= GAF_TERM || !GO_TERM.matcher(cells.get(GAF_TERM)).matches()) {
        throw file.errorHere(
            "expected a line of GAF, with a GO term in column 5. Check that the file is whole, and separated by tabs.");
      }
      for (int k = 0;
          k < GAF_NAMES.length
              && GAF_NAMES[k] < cells.size()
              && !cells.get(GAF_QUALIFIER).startsWith("NOT");
          k++) {
        for (String name : Splitter.on('|').omitEmptyStrings().split(cells.get(GAF_NAMES[k]))) {
          int node = names.nodeOf(name);
          if (node >= 0) {
            byColumn.get(k).add(node, cells.get(GAF_TERM));
          }
        }
      }
    }
    return Collections.max(byColumn, Comparator.comparingInt(found -> found.terms.keySet().size()));
  }

  /** Beside GO terms, further cells are such things as evidence codes. Else each is a term. */
  private static Terms readLines(InputFile file, Accessions names, int nodes) throws IOException {
    Table table = Layouts.open(file, name -> names.nodeOf(name) >= 0);
    boolean onlyGo =
        table.sample().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> !goTermsIn(cell).isEmpty());
    Terms found = new Terms(nodes);
    for (Row row = table.row(); table.next(); ) {
      int node = names.nodeOf(row.cell(0));
      for (int cell = 1; node >= 0 && cell < row.size(); cell++) {
        for (String term :
            onlyGo || row.isEmpty(cell) ? goTermsIn(row.cell(cell)) : List.of(row.cell(cell))) {
          found.add(node, term);
        }
      }
    }
    return found;
  }
}
