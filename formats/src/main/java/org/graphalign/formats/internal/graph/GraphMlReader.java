package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.table.Weights;

/**
 * Reads GraphML with the JDK's streaming parser, which is told to read no DTD and no entity.
 * JGraphT's importer refuses edges between undeclared nodes, which real files have.
 */
final class GraphMlReader {

  private record Key(String name, boolean forNodes, boolean forEdges) {
    boolean isWeight() {
      return forEdges && name.equalsIgnoreCase("weight");
    }
  }

  private final InputFile file;
  private final GraphCollector graph;
  private final Weights weights;
  private final ClosingReader source;
  private final XMLStreamReader xml;
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, String> edgePresets = new LinkedHashMap<>();
  private String presetWeight = "";
  // igraph numbers the nodes n0, n1 and so on, and keeps their names in an attribute.
  private boolean idsAreMadeUp = true;

  private GraphMlReader(InputFile file, GraphCollector graph) throws XMLStreamException {
    this.file = file;
    this.graph = graph;
    weights = new Weights(file);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // No entity can be declared, so these would only count each &amp; of a large file.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    // Java 24 and later have a limit of their own; ours gives the clearer message.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    source = new ClosingReader(file.reader());
    xml = factory.createXMLStreamReader(source);
  }

  static void read(InputFile file, GraphCollector graph) throws IOException {
    try {
      new GraphMlReader(file, graph).read();
    } catch (XMLStreamException e) {
      long line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      if (e.getNestedException() instanceof ClosingReader.EndBeforeRoot) {
        throw file.error(
            line,
            "the XML ends before its first element, so it is cut off. Export the file again.");
      } else if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String reason =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*?Message: ", "")
              .replaceAll("\\p{Cc}", " ");
      throw file.error(
          line,
          "the XML is malformed or cut off: "
              + reason.substring(0, Math.min(reason.length(), 200))
              + " Export the file again.");
    } catch (MissingResourceException e) {
      // The JDK lacks the text of one of its messages about DTDs.
      throw file.error("the XML's DOCTYPE is malformed. Remove it.");
    }
  }

  private void read() throws XMLStreamException, IOException {
    if (!nextChild() || !tag().equals("graphml")) {
      throw file.error(
          line(),
          "this is XML, but not GraphML. Export the graph as GraphML, GML or a list of edges.");
    }
    source.enterRoot();
    while (nextChild()) {
      switch (tag()) {
        case "key" -> readKey();
        case "graph" -> {
          graph.beginGraph(line());
          readGraph(1);
        }
        default -> text();
      }
    }
    long last = line();
    while (xml.hasNext()) {
      xml.next();
    }
    if (source.hasAddedTags()) {
      graph.endUnclosed(last);
    }
    weights.finish();
    if (idsAreMadeUp) {
      graph.preferNames("name");
    }
  }

  private void readKey() throws XMLStreamException, IOException {
    String id = required("id");
    String name =
        id.equals("weight") && attribute("for", "").equals("edge")
            ? id
            : attribute("attr.name", id);
    String owner = attribute("for", "all");
    boolean isText = attribute("attr.type", "").equals("string");
    String preset = "";
    while (nextChild()) {
      boolean isDefault = tag().equals("default");
      String text = text();
      preset = isDefault ? text : preset;
    }
    Key key =
        new Key(
            name,
            owner.equals("node") || owner.equals("all"),
            owner.equals("edge") || owner.equals("all"));
    keys.put(id, key);
    if (key.isWeight() && !preset.isBlank()) {
      presetWeight = preset;
    } else if (key.forNodes() && !preset.isBlank()) {
      graph.attributes().preset(name, preset);
    }
    if (key.forEdges() && !key.isWeight() && !preset.isBlank() && graph.mayHoldType(name)) {
      edgePresets.put(name, preset);
    }
    if (isText && key.forNodes()) {
      graph.attributes().declareText(name);
    }
  }

  private void readGraph(int depth) throws XMLStreamException, IOException {
    Limits.requireNesting(depth);
    boolean directed = attribute("edgedefault", "").equals("directed");
    while (nextChild()) {
      switch (tag()) {
        case "node" -> readNode(depth);
        case "edge" -> readEdge(directed);
        case "hyperedge" ->
            throw file.error(
                line(), "a hyperedge joins more than two nodes. Export it as plain edges.");
        default -> text();
      }
    }
  }

  private void readNode(int depth) throws XMLStreamException, IOException {
    String id = required("id");
    idsAreMadeUp = idsAreMadeUp && id.equals("n" + graph.ids().size());
    int node = graph.declare(id, line());
    while (nextChild()) {
      if (tag().equals("graph")) {
        readGraph(depth + 1);
      } else if (tag().equals("data")) {
        graph.attributes().set(key().name(), node, text());
      } else {
        text();
      }
    }
  }

  private void readEdge(boolean usuallyDirected) throws XMLStreamException, IOException {
    int source = graph.node(required("source"));
    int target = graph.node(required("target"));
    String directed = attribute("directed", "");
    graph.setDirected(
        directed.isEmpty() ? usuallyDirected : directed.equals("true") || directed.equals("1"));
    Map<String, String> data = new LinkedHashMap<>(edgePresets);
    double weight = Double.NaN;
    while (nextChild()) {
      Key key = tag().equals("data") ? key() : null;
      String text = text();
      if (key != null) {
        data.put(key.name(), text);
        weight = key.isWeight() ? weights.parse(text, line()) : weight;
      }
    }
    graph.setType(data);
    graph.edge(source, target, Double.isNaN(weight) ? weights.parse(presetWeight, line()) : weight);
  }

  private Key key() {
    String id = required("key");
    return keys.getOrDefault(id, new Key(id, true, true));
  }

  /** Moves to the next element inside the current one, or returns false at that one's end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Reads to the element's end, and returns its text, or nothing if it has elements inside. */
  private String text() throws XMLStreamException, IOException {
    StringBuilder text = new StringBuilder();
    boolean plain = true;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      plain &= depth <= 1;
      Limits.requireNesting(depth);
      if (plain && xml.isCharacters()) {
        text.append(xml.getText());
      }
      if (text.length() > Limits.LINE_LENGTH) {
        throw file.error(
            line(), "a value is longer than " + Limits.LINE_LENGTH + " characters. Remove it.");
      }
    }
    return plain ? text.toString().strip() : "";
  }

  private String tag() {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
  }

  private String required(String name) {
    String value = attribute(name, "");
    if (value.isEmpty()) {
      throw file.error(line(), "this <" + tag() + "> has no '" + name + "'. Add it.");
    }
    return value;
  }

  private long line() {
    return xml.getLocation().getLineNumber();
  }
}
