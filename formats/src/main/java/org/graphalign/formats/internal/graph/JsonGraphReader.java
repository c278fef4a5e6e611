package org.graphalign.formats.internal.graph;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TokenLimit;
import org.graphalign.formats.internal.layout.FileStart;
import org.graphalign.formats.internal.table.Weights;

/**
 * Reads lists of nodes and of edges in JSON: the node-link form of NetworkX and D3, Cytoscape's
 * elements, and a bare list of edges. Either list may come first.
 */
final class JsonGraphReader {
  private static final Pattern START =
      Pattern.compile(
          "\\{\\s*+(\"[^\"]*+\"\\s*+:|}\\s*+\\z)|\\[\\s*+([\\[{]|]\\s*+\\z|\"[^\"]*+\"\\s*+[,\\]])");
  private static final Pattern CX =
      Pattern.compile("\\[\\s*+\\{\\s*+\"(CXVersion|numberVerification|metaData)\"");
  private static final Set<String> NODE_FIELDS = Set.of("id", "source", "target", "from", "to");
  // Graphology and Neo4j keep a node's or an edge's values under these.
  private static final Set<String> NESTED = Set.of("attributes", "properties");
  // Python writes these without quotes.
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private final InputFile file;
  private final GraphCollector graph;
  private final Weights weights;
  private final TokenLimit limit;
  private final JsonReader json;
  // What the edges call their ends, which may be ids, places in the list of nodes, or names.
  private final NameTable ends = new NameTable();
  private boolean endsAreNumbers = true;
  private boolean idsAreNumbers = true;
  private boolean hasIds;
  private boolean hasEdgeList;

  /** An object's plain values, and which of them were strings. */
  private record Fields(Map<String, String> values, Set<String> strings) {}

  private JsonGraphReader(InputFile file, GraphCollector graph) {
    this.file = file;
    this.graph = graph;
    weights = new Weights(file);
    limit = new TokenLimit(file.reader());
    json = new JsonReader(limit);
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(Limits.NESTING);
  }

  static boolean recognises(FileStart start) {
    return start.startsWith(START);
  }

  static void read(InputFile file, GraphCollector graph) throws IOException {
    if (FileStart.of(file).startsWith(CX)) {
      throw file.error(
          "this is NDEx's CX, which is not read. Open it in Cytoscape, and export it as .cyjs or GraphML.");
    }
    graph.list(GraphAssembler.Listing.UNDECLARED);
    JsonGraphReader reader = new JsonGraphReader(file, graph);
    try {
      reader.readDocument();
    } catch (MalformedJsonException | IllegalStateException e) {
      if (String.valueOf(e.getMessage()).startsWith("Nesting")) {
        Limits.requireNesting(Limits.NESTING + 1);
      }
      throw file.error(
          "the JSON is malformed, or no graph, at "
              + Words.quote(reader.json.getPath())
              + ". Export it as node-link JSON.");
    }
  }

  private void readDocument() throws IOException {
    readLists();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw file.error(
          "there is more than one JSON document. Write one, with a list of \"edges\".");
    } else if (!hasEdgeList) {
      throw file.error(
          "this is JSON, but has no list of \"edges\" or \"links\". Export it as node-link JSON, or as a list of edges.");
    }
    weights.finish();
    graph.naming().allowAlias(id -> id);
    graph.resolveEnds(resolveEnds());
  }

  private void readLists() throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      readList("elements");
      return;
    }
    json.beginObject();
    while (json.hasNext()) {
      String name = nextName();
      JsonToken next = json.peek();
      if (name.equals("elements")) {
        hasEdgeList = true;
        readLists();
      } else if (next == JsonToken.BEGIN_ARRAY
          && List.of("nodes", "edges", "links").contains(name)) {
        hasEdgeList |= !name.equals("nodes");
        readList(name);
      } else if (name.equals("directed") && next == JsonToken.BOOLEAN) {
        graph.list(json.nextBoolean() ? GraphAssembler.Listing.ARCS : GraphAssembler.Listing.EDGES);
      } else if (name.equals("options") && next == JsonToken.BEGIN_OBJECT) {
        if ("directed".equals(readObject().values().get("type"))) {
          graph.markDirected();
        }
      } else {
        skip();
      }
    }
    json.endObject();
  }

  private void readList(String name) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      Fields fields = readObject();
      if (name.equals("nodes")
          || (name.equals("elements")
              && fields.values().containsKey("id")
              && !fields.values().containsKey("source"))) {
        addNode(fields);
      } else {
        addEdge(fields);
      }
    }
    json.endArray();
  }

  private Fields readObject() throws IOException {
    Fields fields = new Fields(new LinkedHashMap<>(), new HashSet<>());
    Fields data = null;
    json.beginObject();
    while (json.hasNext()) {
      String name = nextName();
      JsonToken next = json.peek();
      if (name.equals("data") && next == JsonToken.BEGIN_OBJECT) {
        data = readObject();
      } else if (NESTED.contains(name) && next == JsonToken.BEGIN_OBJECT) {
        Fields inner = readObject();
        inner.strings().stream()
            .filter(key -> !NODE_FIELDS.contains(key))
            .forEach(fields.strings()::add);
        inner.values().forEach(fields.values()::putIfAbsent);
        AttributeColumns.requireFew(fields.values().size(), file);
      } else if (isPlain(next) || (next == JsonToken.BEGIN_ARRAY && NODE_FIELDS.contains(name))) {
        String value = text();
        fields.values().put(name, value);
        if (next != JsonToken.NUMBER && !NOT_FINITE.contains(value)) {
          fields.strings().add(name);
        }
        AttributeColumns.requireFew(fields.values().size(), file);
      } else {
        skip();
      }
    }
    json.endObject();
    // Around Cytoscape's data there is only the state of the drawing.
    return data == null || !Collections.disjoint(fields.values().keySet(), NODE_FIELDS)
        ? fields
        : fromCytoscape(data);
  }

  private Fields fromCytoscape(Fields data) {
    graph.naming().prefer("name", "shared_name", "label");
    data.values().remove("selected");
    if (data.values().containsKey("id") && !data.values().containsKey("source")) {
      // NetworkX repeats the id.
      data.values().remove("value", data.values().get("id"));
    }
    return data;
  }

  private static boolean isPlain(JsonToken token) {
    return token == JsonToken.STRING || token == JsonToken.NUMBER || token == JsonToken.BOOLEAN;
  }

  /** Reads a plain value, or a list, which becomes the tuple that Python would print. */
  private String text() throws IOException {
    limit.nextToken();
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return json.peek() == JsonToken.BOOLEAN
          ? String.valueOf(json.nextBoolean())
          : Limits.checked(json.nextString());
    }
    StringBuilder tuple = new StringBuilder("(");
    json.beginArray();
    while (json.hasNext()) {
      String quote = json.peek() == JsonToken.STRING ? "'" : "";
      tuple.append(tuple.length() > 1 ? ", " : "").append(quote).append(text()).append(quote);
      Limits.requireLength(tuple.length());
    }
    json.endArray();
    return tuple.append(')').toString();
  }

  private String nextName() throws IOException {
    limit.nextToken();
    return json.nextName();
  }

  private void skip() throws IOException {
    // Skipping keeps nothing in memory.
    limit.suspend();
    json.skipValue();
    limit.nextToken();
  }

  private void addNode(Fields fields) {
    String id = fields.values().remove("id");
    hasIds |= id != null;
    idsAreNumbers &= !fields.strings().contains("id");
    int node = graph.declare(id == null ? String.valueOf(graph.ids().size()) : id, 0);
    fields.values().forEach((name, value) -> graph.attributes().set(name, node, value));
    fields.strings().forEach(graph.attributes()::declareText);
  }

  private void addEdge(Fields fields) {
    hasEdgeList = true;
    graph.setType(fields.values());
    graph.edge(
        end(fields, "source", "from"),
        end(fields, "target", "to"),
        weights.ofEdge(Weights.among(fields.values()), 0));
  }

  private int end(Fields fields, String usual, String other) {
    String key = fields.values().containsKey(usual) ? usual : other;
    String name = fields.values().get(key);
    if (name == null) {
      throw file.error(
          "the edge before " + Words.quote(json.getPath()) + " has no \"" + usual + "\". Add it.");
    }
    endsAreNumbers &= !fields.strings().contains(key);
    return ends.add(name);
  }

  /** Returns the attribute by which the edges call nodes that have no id. */
  private String keyOf(List<String> used, int listed) {
    return graph.attributes().names().stream()
        .filter(
            key ->
                graph
                    .attributes()
                    .asNames(key, listed)
                    .filter(values -> Set.copyOf(values).containsAll(used))
                    .isPresent())
        .findFirst()
        .orElse("name");
  }

  private int[] resolveEnds() {
    int listed = graph.ids().size();
    List<String> names = IntStream.range(0, ends.size()).mapToObj(ends::name).toList();
    String key = hasIds || endsAreNumbers ? "name" : keyOf(names, listed);
    if (!hasIds) {
      graph.naming().prefer(key, "label");
    }
    if (endsAreNumbers
        && !idsAreNumbers
        && !names.stream().allMatch(name -> graph.ids().find(name) >= 0)
        && names.stream()
            .allMatch(name -> name.matches("\\d{1,9}") && Integer.parseInt(name) < listed)) {
      return names.stream().mapToInt(Integer::parseInt).toArray();
    }
    Map<String, Integer> byName = new HashMap<>();
    for (int node = 0; node < listed && !hasIds && !endsAreNumbers; node++) {
      byName.put(graph.attributes().get(key, node), node);
    }
    return names.stream()
        .mapToInt(name -> byName.containsKey(name) ? byName.get(name) : graph.node(name))
        .toArray();
  }
}
