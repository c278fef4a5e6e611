package org.graphalign.cascade.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.cascade.internal.Samples;
import org.graphalign.cascade.internal.evidence.Evidence;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;

/** The incremental arithmetic of swaps and crossover, against counting every edge again. */
class MovesTest {
  private static Job job(SplittableRandom random) {
    AlignmentProblem problem =
        AlignmentProblem.of(
            Samples.random(random.nextInt(3, 14), 25, random),
            Samples.random(random.nextInt(3, 14), 25, random));
    Context context = Context.builder().threads(1).build();
    Instance instance = new Instance(problem, context);
    return Job.of(
        instance, Evidence.of(problem, instance, context).atEdgeValue(3), Part.NOTHING, context);
  }

  private static void scramble(Matching matching, int moves, SplittableRandom random) {
    for (int move = 0; move < moves; move++) {
      matching.match(
          random.nextInt(matching.partners.length), random.nextInt(matching.owners.length));
    }
  }

  private static int recount(Job job, Matching matching) {
    int count = 0;
    for (int u = 0; u < matching.partners.length; u++) {
      for (int v = 0; v < u; v++) {
        count +=
            job.instance().source.hasEdge(u, v)
                    && matching.isMatched(u)
                    && matching.isMatched(v)
                    && job.instance().target.hasEdge(matching.partners[u], matching.partners[v])
                ? 1
                : 0;
      }
    }
    return count;
  }

  @Property(seed = "1", tries = 200)
  void eachListedSwapGainsWhatItSaysAndNoGainingSwapIsMissed(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Job job = job(random);
    Matching matching = job.instance().knownPairs();
    scramble(matching, 30, random);
    SwapOptions options =
        new SwapOptions(job, matching, job.evidence().fit(matching).support(), job.evidence());
    int node = random.nextInt(matching.partners.length);
    options.find(node);
    Set<Integer> listed = new HashSet<>();
    for (int option = 1; option < options.count(); option++) {
      int gain = gain(job, matching, node, options.target(option), options.rival(option));
      assertThat(options.gain(option)).isCloseTo(3.0 * gain, within(1e-9));
      assertThat(options.target(option) == Matching.NONE || listed.add(options.target(option)))
          .as("listed once")
          .isTrue();
    }
    for (int other = 0; other < matching.owners.length; other++) {
      if (gain(job, matching, node, other, matching.owners[other]) > 0) {
        assertThat(listed).contains(other);
      }
    }
  }

  private static int gain(Job job, Matching matching, int node, int other, int rival) {
    Matching swapped = matching.copy();
    if (rival != Matching.NONE && matching.isMatched(node)) {
      swapped.match(rival, matching.partners[node]);
    }
    if (other != Matching.NONE) {
      swapped.match(node, other);
    }
    return recount(job, swapped) - recount(job, matching);
  }

  @Property(seed = "2", tries = 300)
  void crossoverIsNoWorseThanEitherParent(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Job job = job(random);
    Matching first = job.instance().knownPairs();
    scramble(first, 30, random);
    Matching second = first.copy();
    scramble(second, random.nextInt(8), random);
    int better = Math.max(recount(job, first), recount(job, second));
    new Difference(job, first, second).keepBetter(random.nextBoolean());
    assertThat(recount(job, first))
        .isGreaterThanOrEqualTo(better)
        .isEqualTo(job.evidence().fit(first).conserved());
  }
}
