package org.graphalign.api.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Embedder;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.PluginKind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What every embedder must do. Extend it in a test, as {@link AlignerContract} shows. */
public abstract class EmbedderContract {
  private static final int DIMENSION = 8;

  private final Subject<Embedder> embedder;

  /** Tests the embedder with this id, with its defaults. */
  protected EmbedderContract(String id) {
    this(id, Map.of());
  }

  /** Tests the embedder with this id, with these values for its parameters. */
  protected EmbedderContract(String id, Map<String, ?> parameters) {
    embedder = new Subject<>(PluginKind.EMBEDDER, id, parameters);
  }

  private Embedding embed(Graph graph, int dimension) {
    return embedder.call((plugin, context) -> plugin.embed(graph, dimension, context));
  }

  // Embedding itself refuses NaN and infinity.
  @TestFactory
  final Stream<DynamicTest> givesEachNodeAVector() {
    return Subject.testEach(
        AwkwardProblems.graphs(embedder.descriptor()),
        graph -> {
          for (int dimension : List.of(1, DIMENSION)) {
            Embedding embedding = embed(graph, dimension);
            assertNotNull(embedding, "the embedding");
            assertEquals(graph.nodeCount(), embedding.nodeCount(), "vectors");
            assertEquals(dimension, embedding.dimension(), "dimensions");
          }
        });
  }

  @Test
  final void givesTheSameVectorsForTheSameSeed() {
    Graph graph = AwkwardProblems.ordinaryFor(embedder.descriptor());
    Embedding first = embed(graph, DIMENSION);
    assertTrue(
        IntStream.range(0, graph.nodeCount())
            .anyMatch(node -> !Arrays.equals(first.vector(node), first.vector(0))),
        "all nodes of an ordinary graph got one vector");
    assertArrayEquals(
        first.toArray(),
        embed(graph, DIMENSION).toArray(),
        "all randomness must come from the context's seed");
  }
}
