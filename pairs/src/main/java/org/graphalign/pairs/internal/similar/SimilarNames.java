package org.graphalign.pairs.internal.similar;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.internal.Permutations;

/**
 * Finds each source text's most alike target texts. The score is the cosine of their trigrams,
 * taken with or without the spaces, whichever is higher: so "IL-6" is "il6", and "Smith, John" is
 * close to "John Smith".
 *
 * <p>An index proposes a shortlist, which is then scored exactly. Time and memory are linear in the
 * texts' total length.
 */
public final class SimilarNames {
  /** The candidates that a node gets, in both kinds of prior. */
  static final int CANDIDATES = 10;

  // Longer finds more of the alike names that the index ranks low, and costs time.
  private static final int SHORTLIST = 64;
  // The index entries that are read for all names, and at least for each: recall against time.
  private static final double TOTAL_BUDGET = 1e9;
  private static final int LEAST_BUDGET = 2000;
  private static final int TRIGRAM = 3;
  // Among a million names every trigram is common, and only longer grams single out a few.
  private static final int LONG_GRAM = 6;
  private static final int NAMES_PER_TASK = 1024;
  // Scores are rounded, so that equal names score exactly 1.
  private static final double STEPS = 1e5;

  private final int sources;
  private final Grams joined;
  private final Grams spaced;
  private final GramIndex index;
  private final int[][] partners;
  private final double[][] scores;

  private SimilarNames(List<String> source, List<String> target) {
    sources = source.size();
    List<String> texts =
        Stream.concat(source.stream(), target.stream()).map(PlainText::of).toList();
    IntFunction<String> unspaced = text -> texts.get(text).replace(" ", "");
    joined = new Grams(texts.size(), unspaced, TRIGRAM);
    spaced = new Grams(texts.size(), texts::get, TRIGRAM);
    // In random order, since a file's order may give the truth away.
    int[] targets =
        Arrays.stream(Permutations.random(target.size(), new SplittableRandom(0)))
            .map(node -> sources + node)
            .toArray();
    index = new GramIndex(new Grams(texts.size(), unspaced, TRIGRAM, LONG_GRAM), targets);
    partners = new int[sources][];
    scores = new double[sources][];
  }

  /**
   * Returns a few candidates for each source text, with scores above 0 and up to 1. An empty text
   * gets none.
   */
  public static Candidates of(List<String> source, List<String> target, Context context) {
    SimilarNames search = new SimilarNames(source, target);
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, context.threads()).parallel().forEach(thread -> search.work(next, context));
    Candidates.Builder prior = Candidates.builder(source.size(), target.size());
    for (int node = 0; node < source.size(); node++) {
      for (int k = 0; k < search.partners[node].length; k++) {
        prior.add(node, search.partners[node][k], search.scores[node][k]);
      }
    }
    return prior.build();
  }

  private void work(AtomicInteger next, Context context) {
    GramIndex.Search search = index.new Search();
    List<Grams.Probe> probes = List.of(joined.new Probe(), spaced.new Probe());
    int budget = (int) Math.max(LEAST_BUDGET, TOTAL_BUDGET / sources);
    for (int from = next.getAndAdd(NAMES_PER_TASK);
        from < sources;
        from = next.getAndAdd(NAMES_PER_TASK)) {
      context.progress("comparing names", (double) from / sources);
      for (int node = from; node < Math.min(sources, from + NAMES_PER_TASK); node++) {
        int[] shortlist = search.near(node, SHORTLIST, budget);
        double[] cosines = new double[shortlist.length];
        for (Grams.Probe probe : probes) {
          probe.raise(node, shortlist, cosines);
        }
        Arrays.setAll(cosines, k -> Math.rint(cosines[k] * STEPS) / STEPS);
        keepBest(node, shortlist, cosines);
      }
    }
  }

  /**
   * A tie for the last place is left out, since a few of its nodes would speak against the rest. A
   * tie for the first is kept whole, if the shortlist holds it.
   */
  private void keepBest(int node, int[] shortlist, double[] cosines) {
    double[] sorted = cosines.clone();
    Arrays.sort(sorted);
    int last = sorted.length - 1;
    double beaten = last < CANDIDATES ? 0 : sorted[last - CANDIDATES];
    boolean wholeTie =
        beaten > 0 && beaten == sorted[last] && (sorted.length < SHORTLIST || sorted[0] < beaten);
    int[] kept =
        IntStream.rangeClosed(0, last)
            .filter(k -> cosines[k] > beaten || (wholeTie && cosines[k] == beaten))
            .toArray();
    partners[node] = Arrays.stream(kept).map(k -> shortlist[k] - sources).toArray();
    scores[node] = Arrays.stream(kept).mapToDouble(k -> cosines[k]).toArray();
  }

  /** Tells whether most of the smaller graph's names occur in the other, numbers aside. */
  public static boolean mostAreShared(List<String> source, List<String> target) {
    Set<String> words =
        source.stream()
            .filter(name -> name.codePoints().anyMatch(Character::isLetter))
            .map(PlainText::of)
            .collect(Collectors.toSet());
    return !words.isEmpty()
        && 2 * target.stream().map(PlainText::of).filter(words::contains).count()
            > Math.min(source.size(), target.size());
  }
}
