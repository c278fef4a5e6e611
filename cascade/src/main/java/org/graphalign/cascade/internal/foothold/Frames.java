package org.graphalign.cascade.internal.foothold;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.internal.Permutations;
import org.graphalign.cascade.internal.collect.Ranking;
import org.graphalign.cascade.internal.graph.Cloud;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.numerics.internal.Similarity;

/**
 * Finds the maps that lay the source's positions best on the target's. Some guesses come from the
 * clouds as wholes. Most come from a small triangle of each, and are then fitted to ever more of
 * its surroundings while the worst drop out. That needs no more than a part in common.
 */
public final class Frames {
  /** So many source nodes judge a map. */
  private static final int SAMPLE = 2000;

  /** So many nodes around a triangle come before the sample, which is thin on a large graph. */
  private static final int NEARBY = 128;

  /**
   * Triangles are tried at about so many pairs of nodes, and at no fewer source nodes than this.
   */
  private static final int CORNERS = 4000;

  private static final int FEWEST_SOURCES = 3;

  /** Among more target nodes, only the pairs that the edges suggest are tried. */
  private static final int MANY_TARGETS = 50_000;

  private static final int SUGGESTED = 200;

  /** Each round judges twice the nodes, and keeps one guess in so many. */
  private static final int THINNING = 6;

  private static final int MOST_GUESSES = 1000;
  private static final int FIRST_NODES = 8;
  private static final int REFITS = 2;
  private static final int LAST_REFITS = 12;

  /** A map is worth an attempt if it has this share of the best one's score. */
  private static final double CLOSE = 0.7;

  /** The map of this rank shows what score a wrong one reaches. */
  private static final int BY_CHANCE = 3;

  private final Job job;
  private final Cloud source;
  private final Cloud target;
  private final int[] sample;
  private final Closest closest;

  /** A map, and the nodes to fit it to, the nearest to its triangle first. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Guess(Closest.Match match, int[] order) {}

  private Frames(Job job) {
    this.job = job;
    source = job.instance().sourceCloud;
    target = job.instance().targetCloud;
    sample =
        Arrays.stream(
                Permutations.random(source.placed.length, job.context().derive("frames").random()))
            .limit(SAMPLE)
            .map(k -> source.placed[k])
            .toArray();
    closest = new Closest(job.instance(), job.context());
  }

  /**
   * Returns at most so many maps that differ, the best first, each with the pairs that it brings
   * together.
   *
   * @param suggested what the edges alone have found
   */
  public static List<Closest.Match> find(Job job, Matching suggested, int most) {
    Frames frames = new Frames(job);
    List<Closest.Match> all =
        frames
            .maps(suggested)
            .map(map -> frames.closest.settle(map, frames.sample, LAST_REFITS))
            .sorted(Comparator.comparingDouble(match -> -match.score() - match.upright()))
            .toList();
    List<Closest.Match> distinct = new ArrayList<>();
    for (Closest.Match match : all) {
      if (distinct.stream().noneMatch(better -> better.pairs().sharesMostOf(match.pairs()))) {
        distinct.add(match);
      }
    }
    double chance = distinct.get(Math.min(BY_CHANCE, distinct.size() - 1)).score();
    return distinct.stream()
        .filter(match -> match.score() >= CLOSE * all.get(0).score())
        .limit(most)
        .map(match -> match.beyond(chance))
        .toList();
  }

  private Stream<Similarity> maps(Matching suggested) {
    float[] support = job.fit(suggested).support();
    job.instance().knownPairs().nodes().forEach(node -> support[node] = Float.MAX_VALUE);
    int[] firmest =
        Arrays.stream(Ranking.falling(support.length, node -> support[node]))
            .filter(
                node ->
                    suggested.isMatched(node)
                        && source.has(node)
                        && target.has(suggested.partners[node]))
            .limit(SUGGESTED)
            .toArray();
    Stream<Guess> fromEdges =
        Arrays.stream(firmest).boxed().flatMap(node -> guesses(node, suggested.partners[node]));
    int sources =
        target.placed.length > MANY_TARGETS
            ? 0
            : Math.max(FEWEST_SOURCES, CORNERS / target.placed.length);
    return Stream.of(
            alongTheAxes(),
            IntStream.of(job.instance().knownCount, SUGGESTED)
                .mapToObj(count -> Arrays.copyOf(firmest, Math.min(count, firmest.length)))
                .filter(nodes -> nodes.length > 2)
                .map(
                    nodes ->
                        Similarity.fitMost(
                            source.at(nodes),
                            target.at(
                                Arrays.stream(nodes)
                                    .map(node -> suggested.partners[node])
                                    .toArray()))),
            best(fromEdges),
            Arrays.stream(sample)
                .limit(sources)
                .boxed()
                .flatMap(node -> best(guesses(node, target.placed))))
        .flatMap(maps -> maps);
  }

  /** Frames often differ only in the order and the signs of their axes. */
  private Stream<Similarity> alongTheAxes() {
    int axes = source.dimension;
    float[][] corners = new float[2 * axes][3];
    IntStream.range(0, 2 * axes).forEach(k -> corners[k][k / 2] = k % 2 == 0 ? 1 : -1);
    return Collections2.permutations(IntStream.range(0, axes).boxed().toList()).stream()
        .flatMap(
            order ->
                IntStream.range(0, 1 << axes)
                    .mapToObj(
                        signs ->
                            IntStream.range(0, 2 * axes)
                                .mapToObj(
                                    k -> corners[2 * order.get(k / 2) + ((k ^ signs >> k / 2) & 1)])
                                .toArray(float[][]::new)))
        .map(images -> Similarity.fit(corners, images));
  }

  private Stream<Guess> guesses(int node, int... others) {
    job.context().checkCancelled();
    float[] point = source.at(node);
    int[] order =
        IntStream.concat(
                Arrays.stream(source.near(point, NEARBY)),
                Arrays.stream(
                        Ranking.falling(
                            sample.length, k -> -source.squaredDistance(node, sample[k])))
                    .map(k -> sample[k]))
            .distinct()
            .toArray();
    Triangle ours = Triangle.widest(source, node);
    int[] first = Arrays.copyOf(order, Math.min(FIRST_NODES, order.length));
    return Arrays.stream(others)
        .boxed()
        .flatMap(other -> ours.onto(target, other))
        .map(map -> new Guess(closest.settle(map, first, 0), order));
  }

  private Stream<Similarity> best(Stream<Guess> guesses) {
    List<Guess> left = guesses.toList();
    for (int count = 2 * FIRST_NODES; count < 2 * (sample.length + FIRST_NODES); count *= 2) {
      int nodes = count;
      left =
          ranked(left.stream())
              .limit(Math.min(MOST_GUESSES, left.size() / THINNING + 1))
              .map(
                  guess ->
                      new Guess(
                          closest.settle(
                              guess.match().map(),
                              Arrays.copyOf(guess.order(), Math.min(nodes, guess.order().length)),
                              REFITS),
                          guess.order()))
              .toList();
    }
    return ranked(left.stream()).limit(1).map(guess -> guess.match().map());
  }

  private static Stream<Guess> ranked(Stream<Guess> guesses) {
    return guesses.sorted(Comparator.comparingDouble(guess -> -guess.match().score()));
  }
}
