package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the baselines near what their authors' programs score on the same graphs. The upper bounds
 * matter too: a baseline that does much better is no longer that method, or sees the truth.
 */
class BaselineAccuracyTest {
  @ParameterizedTest
  @CsvSource({
    "arenas.mtx, 0.05, final,, 0.03, 0.10",
    "arenas.mtx, 0.05, netalign,, 0.08, 0.17",
    "arenas.mtx, 0.05, grampa,, 0.72, 0.86",
    "arenas.mtx, 0.05, faq,, 0.93, 0.985",
    "arenas.mtx, 0.25, cone-align, refina, 0.87, 0.94",
    "arenas.mtx, 0.05, nsd,, 0.40, 0.62",
    "arenas.mtx, 0.05, lrea,, 0.05, 0.16",
    "netscience.txt, 0.05, s-gwl,, 0.60, 0.75",
    "netscience.txt, 0.05, fugal,, 0.62, 0.75"
  })
  void scoresAsPublished(
      String file,
      double noise,
      String aligner,
      @Nullable String refiner,
      double least,
      double most) {
    Path path = SharedData.path("datasets").resolve(file);
    Graph graph = GraphFiles.read(path, ReadOptions.DETECT).graph();
    SplittableRandom random = new SplittableRandom(1);
    AlignmentProblem problem =
        AlignmentProblem.of(graph, graph.retainEdges(edge -> random.nextDouble() >= noise));
    GraphAlign method = GraphAlign.using(aligner);

    Alignment alignment = (refiner == null ? method : method.refinedBy(refiner)).align(problem);

    long right =
        IntStream.range(0, graph.nodeCount())
            .filter(node -> alignment.partner(node) == node)
            .count();
    assertThat((double) right / graph.nodeCount()).isBetween(least, most);
  }
}
