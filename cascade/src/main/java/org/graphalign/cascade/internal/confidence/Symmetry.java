package org.graphalign.cascade.internal.confidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.internal.ColorRefinement;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.search.Job;

/** How many nodes each node cannot be told from by structure, once the known pairs are marked. */
public final class Symmetry {
  /** Two starts that agree within a class this large have not done so by chance. */
  private static final int LARGE = 100;

  private final int[][] classSizes = new int[2][];
  private final Instance instance;

  public Symmetry(AlignmentProblem problem, Job job) {
    instance = job.instance();

    Mapping known = problem.knownPairs();
    int[] knownSources =
        IntStream.range(0, known.sourceCount())
            .filter(node -> known.partner(node) != Mapping.NONE)
            .toArray();
    int[][] marked = {knownSources, Arrays.stream(knownSources).map(known::partner).toArray()};
    Graph[] graphs = {problem.source(), problem.target()};
    job.parallel()
        .forRanges(
            2,
            1,
            (side, end) ->
                classSizes[side] = ColorRefinement.classSizes(graphs[side], marked[side]));
  }

  /**
   * Returns how many equally good partners there are. Agreeing starts show where classes are too
   * coarse, as in a regular graph.
   */
  int alike(int node, int other, boolean startsAgree) {
    int size =
        Math.max(
            classSizes[0][instance.source.original[node]],
            classSizes[1][instance.target.original[other]]);
    // Small components that are alike get paired in much the same order by every start.
    return startsAgree && size >= LARGE && instance.source.componentSizes[node] >= size ? 1 : size;
  }

  /** Tells whether most of either graph is in classes that may be too coarse. */
  public boolean isMostlyLargeClasses() {
    return Arrays.stream(classSizes)
        .anyMatch(
            sizes -> 2 * Arrays.stream(sizes).filter(size -> size >= LARGE).count() > sizes.length);
  }
}
