package org.graphalign.pairs.internal;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.api.NamedGraph;
import org.graphalign.formats.internal.graph.Spellings;
import org.jspecify.annotations.Nullable;

/**
 * Finds a node where a sequence's id is written otherwise than in the graph: "sp|P04637|P53_HUMAN"
 * or "UniProtKB:P04637" for "P04637", and "NP_000537.3" for "NP_000537", or the other way round.
 * Any of several ids with bars between them will do.
 */
final class Accessions {
  // After a database's tag, or STRING's number of the species.
  private static final Pattern DECORATED =
      Pattern.compile("(?i)(?:(?:uniprot(?:kb)?|refseq|ensembl):|\\d{3,7}\\.(?=[a-z]{2}))(.+)");
  // Among several ids, any word before a colon is a database's.
  private static final Pattern TAGGED = Pattern.compile("[^:]+:(.+)");
  private static final Pattern VERSIONED = Pattern.compile("([A-Z]{2,}_?\\d{5,})\\.\\d{1,2}");
  private static final int SEVERAL = -1;

  private final NamedGraph<String> graph;
  private @Nullable Map<String, Integer> byPart;

  Accessions(NamedGraph<String> graph) {
    this.graph = graph;
  }

  /** Returns the node of this name, or else the only one with this accession, or -1. */
  int nodeOf(String name) {
    int node = Spellings.nodeOf(graph, name);
    return node >= 0 ? node : byAccession(name);
  }

  int byAccession(String name) {
    for (String part : parts(name)) {
      int node = graph.nodeOf(part) >= 0 ? graph.nodeOf(part) : byPart().getOrDefault(part, -1);
      if (node >= 0) {
        return node;
      }
    }
    return byPart().getOrDefault(name, -1);
  }

  private Map<String, Integer> byPart() {
    if (byPart == null) {
      byPart = new HashMap<>();
      for (int node = 0; node < graph.names().size(); node++) {
        for (String part : parts(graph.names().get(node))) {
          byPart.merge(
              part, node, (one, other) -> one.equals(other) ? one : Integer.valueOf(SEVERAL));
        }
      }
    }
    return byPart;
  }

  /**
   * Returns the ids inside a name. Each has a digit or an underscore, which a database's tag has
   * not.
   */
  private static List<String> parts(String name) {
    if (name.indexOf('|') < 0 && name.indexOf(':') < 0 && name.indexOf('.') < 0) {
      return List.of();
    }
    List<String> parts = new ArrayList<>();
    for (String piece : Splitter.on('|').split(name)) {
      Matcher decorated = (piece.equals(name) ? DECORATED : TAGGED).matcher(piece);
      String id = decorated.matches() ? decorated.group(1) : piece;
      Stream.of(id, piece)
          .filter(part -> !part.equals(name) && part.matches(".*[\\d_].*"))
          .forEach(parts::add);
      Matcher versioned = VERSIONED.matcher(id);
      if (versioned.matches()) {
        parts.add(versioned.group(1));
      }
    }
    return parts;
  }
}
