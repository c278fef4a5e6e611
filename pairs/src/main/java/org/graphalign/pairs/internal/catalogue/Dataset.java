package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.graph.GraphFiles;

/**
 * A graph that can be downloaded, with what a download must hold.
 *
 * @param edgeSlack by how many edges known copies differ
 * @param walks the number of its walks of five steps, which is the same in every format and under
 *     any names, and changes with nearly any edge
 */
record Dataset(
    String name,
    String description,
    String credit,
    List<String> cite,
    List<Download> downloads,
    int nodes,
    int edges,
    int edgeSlack,
    long walks)
    implements Entry {
  private static final int STEPS = 5;
  // The most that one edge adds to the walks of Hamsterster, whose copies differ by one.
  private static final double WALKS_PER_EDGE = 0.003;

  @Override
  public String summary() {
    return description + ": " + nodes + " nodes, " + edges + " edges. Credit: " + credit + ".";
  }

  /** Tells whether a graph is this one, but for nodes without edges, which some formats lose. */
  boolean is(Graph graph) {
    return graph.nodeCount() <= nodes
        && Math.abs(graph.edgeCount() - edges) <= edgeSlack
        && Math.abs(walksIn(graph) - walks) <= edgeSlack * WALKS_PER_EDGE * walks;
  }

  private static long walksIn(Graph graph) {
    long[] ending = new long[graph.nodeCount()];
    Arrays.fill(ending, 1);
    for (int step = 0; step < STEPS; step++) {
      long[] before = ending.clone();
      Arrays.setAll(
          ending, node -> Arrays.stream(graph.neighbors(node)).mapToLong(v -> before[v]).sum());
    }
    return Arrays.stream(ending).sum();
  }

  void verify(Path file) throws IOException {
    Graph graph;
    try {
      graph = GraphFiles.read(file).graph();
    } catch (InputException e) {
      throw new IOException("what came is no graph", e);
    }
    if (graph.nodeCount() != nodes || Math.abs(graph.edgeCount() - edges) > edgeSlack) {
      throw new IOException(
          "what came has "
              + graph.nodeCount()
              + " nodes and "
              + graph.edgeCount()
              + " edges, not "
              + nodes
              + " and "
              + edges);
    }
  }
}
