package org.graphalign.cascade.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.cascade.internal.Samples;
import org.graphalign.cascade.internal.evidence.Evidence;
import org.graphalign.cascade.internal.evidence.Fit;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;

/** The incremental arithmetic of swaps, crossover and fusion, against weighing every link again. */
class MovesTest {
  private static final double EDGE_VALUE = 3;

  /** What the graphs have besides edges. */
  enum Extras {
    NONE,
    DETAILS,
    BETWEEN
  }

  private static Job job(Extras extras, SplittableRandom random) {
    Graph source = Samples.random(random.nextInt(3, 12), 25, random);
    Graph target = Samples.random(random.nextInt(3, 12), 25, random);
    AlignmentProblem.Builder builder =
        extras == Extras.NONE
            ? AlignmentProblem.builder(source, target)
            : AlignmentProblem.builder(
                Samples.detailed(source, random), Samples.detailed(target, random));
    if (extras == Extras.BETWEEN) {
      Arcs.Builder between = Arcs.builder().directed(true);
      for (int arc = 0; arc < 20; arc++) {
        int node = random.nextInt(source.nodeCount());
        int other = source.nodeCount() + random.nextInt(target.nodeCount());
        between.add(
            arc % 2 == 0 ? node : other, arc % 2 == 0 ? other : node, "", random.nextInt(1, 4));
      }
      builder.between(between.build());
    }
    AlignmentProblem problem = builder.build();
    Context context = Context.builder().threads(1).build();
    Instance instance = new Instance(problem, context);
    Evidence plain = Evidence.of(problem, instance, context);
    Evidence evidence = extras == Extras.NONE ? plain : plain.believingDetails();
    return Job.of(instance, evidence.atEdgeValue(EDGE_VALUE), Part.NOTHING, context);
  }

  private static Matching scrambled(Matching start, int moves, SplittableRandom random) {
    Matching matching = start.copy();
    for (int move = 0; move < moves; move++) {
      matching.match(
          random.nextInt(matching.partners.length), random.nextInt(matching.owners.length));
    }
    return matching;
  }

  @Property(seed = "7", tries = 50)
  void theDegreesBoundTheDistanceOfFeaturesFromBelow(@ForAll long seed) {
    Job job = job(Extras.NONE, new SplittableRandom(seed));
    Instance instance = job.instance();
    for (int node = 0; node < instance.source.size; node++) {
      for (int other = 0; other < instance.target.size; other++) {
        assertThat(instance.sourceFeatures.leastDistance(node, instance.targetFeatures, other))
            .isLessThanOrEqualTo(job.distance(node, other));
      }
    }
  }

  /** Returns the worth of the links, in edges, from every two pairs. */
  private static double links(Job job, Matching matching) {
    double sum = 0;
    for (int u : matching.nodes().toArray()) {
      for (int v : matching.nodes().filter(node -> node < u).toArray()) {
        sum += job.evidence().joint(u, matching.partners[u], v, matching.partners[v]);
      }
    }
    return sum;
  }

  private static double nats(Job job, Matching matching) {
    return EDGE_VALUE * links(job, matching)
        + matching
            .nodes()
            .mapToDouble(node -> job.evidence().of(node, matching.partners[node]))
            .sum();
  }

  @Property(seed = "1", tries = 150)
  void aFitCountsEachLinkOnce(@ForAll long seed, @ForAll Extras extras) {
    SplittableRandom random = new SplittableRandom(seed);
    Job job = job(extras, random);
    Matching matching = scrambled(job.instance().knownPairs(), 30, random);
    long conserved = 0;
    for (int u : matching.nodes().toArray()) {
      conserved +=
          matching
              .nodes()
              .filter(
                  v ->
                      v < u
                          && job.instance().source.hasEdge(u, v)
                          && job.instance()
                              .target
                              .hasEdge(matching.partners[u], matching.partners[v]))
              .count();
    }

    Fit fit = job.fit(matching);

    assertThat(fit.conserved()).isEqualTo(conserved);
    assertThat(fit.worth())
        .isCloseTo(extras == Extras.NONE ? conserved : links(job, matching), within(1e-4));
  }

  @Property(seed = "1", tries = 400)
  void eachListedSwapGainsWhatItSaysAndNoGainingSwapIsMissed(
      @ForAll long seed, @ForAll Extras extras) {
    SplittableRandom random = new SplittableRandom(seed);
    Job job = job(extras, random);
    Matching matching = scrambled(job.instance().knownPairs(), 30, random);
    Evidence evidence = job.evidence();
    SwapOptions options =
        new SwapOptions(
            job,
            matching,
            evidence.fit(matching, job.parallel()).support(),
            evidence,
            evidence.swapOdds());
    int node = random.nextInt(matching.partners.length);

    options.find(node);

    Set<Integer> listed = new HashSet<>();
    for (int option = 1; option < options.count(); option++) {
      Matching swapped = swapped(matching, node, options.target(option), options.rival(option));
      assertThat(options.gain(option))
          .isCloseTo(nats(job, swapped) - nats(job, matching), within(1e-3));
      assertThat(options.target(option) == Matching.NONE || listed.add(options.target(option)))
          .as("listed once")
          .isTrue();
    }
    for (int other = 0; other < matching.owners.length && extras == Extras.NONE; other++) {
      if (links(job, swapped(matching, node, other, matching.owners[other]))
          > links(job, matching)) {
        assertThat(listed).contains(other);
      }
    }
  }

  private static Matching swapped(Matching matching, int node, int other, int rival) {
    Matching swapped = matching.copy();
    if (rival != Matching.NONE && matching.isMatched(node)) {
      swapped.match(rival, matching.partners[node]);
    }
    if (other != Matching.NONE) {
      swapped.match(node, other);
    }
    return swapped;
  }

  @Property(seed = "2", tries = 400)
  void crossoverAndFusionAreNoWorseThanEitherParent(@ForAll long seed, @ForAll Extras extras) {
    SplittableRandom random = new SplittableRandom(seed);
    Job job = job(extras, random);
    Matching first = scrambled(job.instance().knownPairs(), 30, random);
    Matching second = scrambled(first, random.nextInt(8), random);
    double better = Math.max(nats(job, first), nats(job, second)) - 1e-3;

    Matching fused = Fusion.of(job, first, second);
    new Difference(job, first, second).keepBetter(random.nextBoolean());

    assertThat(nats(job, first)).isGreaterThan(better);
    assertThat(nats(job, fused)).isGreaterThan(better);
  }
}
