package org.graphalign.formats.internal.graph;

import java.util.List;
import java.util.Map;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;

/**
 * A graph as it was read.
 *
 * @param aliases each node's second name, such as the id beside its label, or none
 * @param layout how the file was understood: its format, separator, columns and so on
 * @param notices what the user should hear, each with the file's name
 */
public record GraphFile(
    NamedGraph<String> named,
    List<String> aliases,
    Map<String, String> layout,
    Dropped dropped,
    List<String> notices) {
  public Graph graph() {
    return named.graph();
  }

  /**
   * What the file has and the graph's simple view has not.
   *
   * @param duplicates edges that were given before, in either direction
   */
  public record Dropped(long duplicates, long selfLoops, long zeroWeights) {}
}
