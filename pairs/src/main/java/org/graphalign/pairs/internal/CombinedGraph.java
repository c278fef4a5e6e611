package org.graphalign.pairs.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;

/**
 * Two graphs in one file, as the CONE-Align and REGAL programs keep them: the target's ids follow
 * the source's.
 */
final class CombinedGraph {
  private final Path path;
  private final Graph graph;
  private final int[] ids;

  CombinedGraph(Path path, NamedGraph<String> both) {
    this.path = path;
    graph = both.graph();
    ids = both.names().stream().mapToInt(this::id).toArray();
  }

  private int id(String name) {
    if (!name.matches("0|[1-9]\\d{0,6}")) {
      throw new InputException(
          path
              + ": a combined file numbers its nodes from 0, but it has "
              + Words.quote(name)
              + ". Give the two graphs as two files.");
    }
    return Integer.parseInt(name);
  }

  /**
   * Takes half of the ids if no edge crosses there, else the number of true pairs, else the only
   * place that no edge crosses.
   */
  int findOffset(IntSupplier truePairs) {
    int count = Arrays.stream(ids).max().orElse(0) + 1;
    int[] crossing = new int[count + 1];
    graph.forEachEdge(
        (u, v, edge) -> {
          crossing[Math.min(ids[u], ids[v]) + 1]++;
          crossing[Math.max(ids[u], ids[v]) + 1]--;
        });
    for (int cut = 1; cut <= count; cut++) {
      crossing[cut] += crossing[cut - 1];
    }
    if (count % 2 == 0 && crossing[count / 2] == 0) {
      return count / 2;
    }
    int first = Arrays.stream(ids).min().orElse(0);
    List<Integer> cuts =
        IntStream.range(first + 1, count).filter(cut -> crossing[cut] == 0).boxed().toList();
    int pairs = truePairs.getAsInt();
    if (cuts.contains(pairs)) {
      return pairs;
    } else if (cuts.size() == 1) {
      return cuts.get(0);
    }
    throw new InputException(
        path
            + (cuts.isEmpty()
                ? ": edges join the low ids to the high ones, so this is not two graphs. Give a combined file, or a source and a target."
                : ": the ids do not fall into two halves. Give the target's first id with --split."));
  }

  PairNames splitAt(int offset) {
    NamedGraph<String> source = part(id -> id < offset, 0);
    NamedGraph<String> target = part(id -> id >= offset, offset);
    if (source.names().isEmpty()
        || target.names().isEmpty()
        || source.graph().edgeCount() + target.graph().edgeCount() < graph.edgeCount()) {
      throw new InputException(
          path
              + ": the ids below "
              + offset
              + " and the others are not two separate graphs. Check --split.");
    }
    return new PairNames(source, target, offset, false);
  }

  private NamedGraph<String> part(IntPredicate holds, int offset) {
    List<String> names = new ArrayList<>();
    int[] newNodes = new int[ids.length];
    for (int node = 0; node < ids.length; node++) {
      newNodes[node] = holds.test(ids[node]) ? names.size() : -1;
      if (newNodes[node] >= 0) {
        names.add(String.valueOf(ids[node] - offset));
      }
    }
    return NamedGraph.of(graph.renumber(newNodes), names);
  }
}
