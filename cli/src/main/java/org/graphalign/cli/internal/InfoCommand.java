package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.GraphFile;

/** Shows what a file was taken to be. */
@Parameters(
    commandNames = "info",
    commandDescription = "Show a graph's size, and how its file was read.")
final class InfoCommand implements Command {
  private static final int SHOWN_NAMES = 5;

  @Parameter(description = "GRAPH", splitter = Verbatim.class)
  private List<String> operands = new ArrayList<>();

  @ParametersDelegate private GraphOperand graphOperand = new GraphOperand();

  @Parameter(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @ParametersDelegate private MemoryFlag memoryFlag = new MemoryFlag();

  @Override
  public DeclaredFlags declared() {
    return graphOperand.reading;
  }

  @Override
  public int run(Terminal terminal) {
    memoryFlag.check();
    Arguments.requireOperands(operands, "GRAPH");
    GraphFile read = graphOperand.read(graphOperand.locate(operands.get(0), terminal), terminal);
    Graph graph = read.graph();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("nodes", graph.nodeCount());
    facts.put("edges", graph.edgeCount());
    Arcs arcs = graph.hasArcs() ? graph.arcs() : null;
    facts.put("arcs", arcs == null ? graph.edgeCount() : arcs.count());
    facts.put(
        "edge_types",
        arcs == null ? 0 : arcs.typeNames().stream().filter(name -> !name.isEmpty()).count());
    facts.put(
        "isolated_nodes",
        IntStream.range(0, graph.nodeCount()).filter(node -> graph.degree(node) == 0).count());
    facts.put("weighted", graph.isWeighted());
    facts.put(
        "total_weight",
        Math.min(
            Double.MAX_VALUE,
            IntStream.range(0, graph.edgeCount()).mapToDouble(graph::edgeWeight).sum()));
    facts.put("attributes", graph.nodeAttributes().stream().map(Attribute::toString).toList());
    facts.put(
        "first_names",
        read.named().names().stream()
            .limit(SHOWN_NAMES)
            .map(name -> json ? name : Words.quote(name))
            .toList());
    facts.put("duplicates", read.dropped().duplicates());
    facts.put("self_loops", read.dropped().selfLoops());
    facts.put("zero_weights", read.dropped().zeroWeights());
    facts.put("directed", arcs != null && arcs.isDirected());
    facts.put("signed", arcs != null && arcs.isSigned());
    read.layout().forEach((aspect, value) -> facts.put(aspect.replace('-', '_'), value));
    Facts.print(facts, json, terminal.out());
    return DONE;
  }
}
