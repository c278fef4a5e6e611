package org.graphalign.formats.internal.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Syntax;

/**
 * How a table holds a graph: all that its reader needs to be told.
 *
 * @param header of a matrix, its nodes' names, and as the source the column that repeats them
 * @param direction the column in which Gephi says whether each edge is directed, or -1
 * @param typesInDictionary whether the weight's cell is NetworkX's dictionary, with a type in it
 * @param remarks where another reading was possible, and the flag that asks for it
 */
public record Layout(
    Shape shape,
    Syntax syntax,
    Header header,
    Dialect dialect,
    int direction,
    boolean typesInDictionary,
    List<String> remarks) {
  /** What a row is. Each is named as its format is. */
  public enum Shape {
    EDGES,
    TRIPLES,
    SIF,
    ADJLIST,
    MATRIX
  }

  /** Tells whether the edges are arcs, by the dialect or as a knowledge graph's triples. */
  public boolean isDirected() {
    if (shape == Shape.TRIPLES || dialect.has(Dialect.Quirk.DIRECTED)) {
      return true;
    }
    boolean between = header.source() < header.type() && header.type() < header.target();
    return header.type() >= 0 && Math.max(header.source(), header.type()) < header.cells().size()
        ? ColumnNames.key(header.heading(header.source())).matches("(head|subject).*")
            || (between
                && ColumnNames.key(header.heading(header.type())).matches("(relation|predicate).*"))
        : between;
  }

  /** Returns what {@code info} shows of it. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("format", shape.name().toLowerCase(Locale.ROOT));
    facts.put("separator", syntax.separator().label());
    if (shape == Shape.EDGES) {
      facts.put("header", header.cells().isEmpty() ? "none" : Words.list(header.cells()));
      facts.put(
          "columns",
          ends() + (header.weight() < 0 ? "" : ", weights in " + header.label(header.weight())));
    }
    if (header.type() >= 0) {
      facts.put("types", "column " + header.label(header.type()));
    }
    if (!dialect.equals(Dialect.PLAIN)) {
      facts.put("dialect", dialect.name());
    }
    return facts;
  }

  public String ends() {
    return header.label(header.source()) + " and " + header.label(header.target());
  }
}
