package org.graphalign.cascade.internal.solve.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Context;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.collect.Ranking;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Work;
import org.jspecify.annotations.Nullable;

/**
 * Places a small graph in a large one by backtracking. Each node keeps a list of possible images,
 * which every placed node narrows (Solnon, 2010; McCreesh, Prosser and Trimble, 2020). A node gets
 * its list only when a neighbour is placed, so the work stays near the first image however large
 * the graph is.
 */
final class Placement {
  /** How much chance mixes the order in which images are tried. */
  private static final double JITTER = 0.2;

  private final Profile part;
  private final Profile whole;
  final boolean induced;
  private final Work work;
  private final Context context;
  private final SplittableRandom random;
  private final int size;
  private final int[] images;
  private final BitSet taken = new BitSet();
  private final BitSet seen = new BitSet();

  /** For each node of the whole, how many of its neighbours are taken. */
  private final int[] crowding;

  // For each node of the whole, the placing at which its common neighbours were last counted, and
  // their number.
  private final int[] countedAt;
  private final int[] commons;
  private int placings;

  private Rule rule = (node, image) -> true;
  private int[] wishes = {};
  private int lastPlacing;
  private double lastStep;

  /** Tells whether a node may have an image. */
  @FunctionalInterface
  interface Rule {
    boolean allows(int node, int image);
  }

  /** Takes whether the images may have no edges among them but those of the part. */
  Placement(Profile part, Profile whole, boolean induced, Work work, Context context) {
    this.part = part;
    this.whole = whole;
    this.induced = induced;
    this.work = work;
    this.context = context;
    random = context.derive("placement").random();
    size = part.side.size;
    images = new int[size];
    crowding = new int[whole.side.size];
    countedAt = new int[whole.side.size];
    commons = new int[whole.side.size];
  }

  /** Returns the images that a node could have, were it the first. */
  int[] imagesOf(int node, Rule allowed) {
    int heavyEnough =
        Bisection.first(
            whole.side.size, image -> whole.side.degree(image) < part.side.degree(node));
    work.add(heavyEnough);
    return IntStream.range(0, heavyEnough)
        .filter(
            image ->
                isFree(image) && allowed.allows(node, image) && part.fitsAt(node, whole, image))
        .toArray();
  }

  private boolean isFree(int image) {
    return !taken.get(image) && (!induced || crowding[image] == 0);
  }

  /**
   * Returns each node's image, or nothing if there is no copy or the steps run out. One wrong start
   * could take them all, so each gets a few placings in turn, and then three times as many.
   *
   * @param preferred the image that each node tries first, or none at all
   */
  Optional<int[]> find(int first, int[] starts, Rule allowed, int[] preferred, double steps) {
    rule = allowed;
    wishes = preferred;
    lastStep = work.done() + steps;
    Arrays.fill(images, Matching.NONE);
    int[] open = starts;
    for (long each = 2L * size; open.length > 0 && !isSpent(); each *= 3) {
      IntStream.Builder unfinished = IntStream.builder();
      for (int at = 0; at < open.length && !isSpent(); at++) {
        lastPlacing = (int) Math.min(Integer.MAX_VALUE, placings + each);
        if (place(first, open[at], new int[size][])) {
          return Optional.of(images.clone());
        }
        if (placings >= lastPlacing) {
          unfinished.add(open[at]);
        }
      }
      open = unfinished.build().toArray();
    }
    return Optional.empty();
  }

  /** Tells whether the last search ended for want of steps. */
  boolean isSpent() {
    return work.done() > lastStep;
  }

  /** Gives a node an image, and then all the others. They keep their images if that succeeds. */
  private boolean place(int node, int image, int[] @Nullable [] lists) {
    context.checkCancelled();
    placings++;
    images[node] = image;
    int[] @Nullable [] narrowed = lists.clone();
    narrowed[node] = null;
    boolean found = false;
    if (narrow(node, image, narrowed) && haveEnoughImages(narrowed)) {
      take(image, 1);
      found = placeNext(narrowed);
      take(image, -1);
    }
    images[node] = found ? image : Matching.NONE;
    return found;
  }

  private void take(int image, int change) {
    taken.set(image, change > 0);
    for (int slot = whole.side.offsets[image]; slot < whole.side.offsets[image + 1]; slot++) {
      crowding[whole.side.neighbors[slot]] += change;
    }
  }

  private boolean narrow(int node, int image, int[] @Nullable [] lists) {
    for (int slot = part.side.offsets[node]; slot < part.side.offsets[node + 1]; slot++) {
      int next = part.side.neighbors[slot];
      if (images[next] == Matching.NONE && lists[next] == null) {
        work.add(whole.side.degree(image));
        lists[next] =
            Arrays.stream(
                    whole.side.neighbors, whole.side.offsets[image], whole.side.offsets[image + 1])
                .filter(
                    other ->
                        isFree(other)
                            && rule.allows(next, other)
                            && part.fitsAt(next, whole, other))
                .toArray();
      }
    }
    part.focusOn(node);
    whole.focusOn(image);
    for (int next = 0; next < size; next++) {
      int[] list = lists[next];
      if (list != null) {
        int[] kept = fitting(list, image, part.linkTo(next), part.commonWith(next));
        if (kept.length == 0) {
          return false;
        }
        lists[next] = kept;
      }
    }
    return true;
  }

  /**
   * Returns those of the images that have this link to the one just taken, and so many neighbours
   * in common with it.
   */
  private int[] fitting(int[] list, int image, int link, int common) {
    int[] kept = new int[list.length];
    int count = 0;
    // One common neighbour of two nodes that are not linked is mostly the one that put both on the
    // lists.
    boolean telling = common > (link == 0 ? 1 : 0);
    for (int other : list) {
      if (other != image
          && (whole.linkTo(other) == link || (link == 0 && !induced))
          && (!telling || commonWith(other) >= common)) {
        kept[count++] = other;
      }
    }
    work.add(2L * list.length + 10);
    return count == list.length ? list : Arrays.copyOf(kept, count);
  }

  private int commonWith(int other) {
    if (countedAt[other] != placings) {
      countedAt[other] = placings;
      commons[other] = whole.commonWith(other);
    }
    return commons[other];
  }

  /** Any so many nodes need as many images between them. */
  private boolean haveEnoughImages(int[] @Nullable [] lists) {
    List<int[]> byLength =
        Stream.of(lists)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingInt(list -> list.length))
            .toList();
    int union = 0;
    int passed = 0;
    while (passed < byLength.size() && union >= passed && union < byLength.size()) {
      for (int image : byLength.get(passed++)) {
        union += seen.get(image) ? 0 : 1;
        seen.set(image);
      }
    }
    byLength.subList(0, passed).forEach(list -> Arrays.stream(list).forEach(seen::clear));
    work.add(20L * byLength.size());
    return union >= passed;
  }

  /**
   * Goes on with the node that has the fewest images for its degree, or else starts another
   * component.
   */
  private boolean placeNext(int[] @Nullable [] lists) {
    int node = Matching.NONE;
    double fewest = Double.POSITIVE_INFINITY;
    for (int next = 0; next < size; next++) {
      int[] list = lists[next];
      double choices =
          list == null ? Double.MAX_VALUE : (double) list.length / part.side.degree(next);
      if (images[next] == Matching.NONE && choices < fewest) {
        fewest = choices;
        node = next;
      }
    }
    if (node == Matching.NONE) {
      return true;
    }
    int[] list = lists[node];
    for (int image : snuggestFirst(node, list == null ? imagesOf(node, rule) : list)) {
      if (placings >= lastPlacing || isSpent()) {
        return false;
      }
      if (place(node, image, lists)) {
        return true;
      }
    }
    return false;
  }

  /** An image with few neighbours to spare leaves the roomy ones to the nodes that need them. */
  int[] snuggestFirst(int node, int[] list) {
    work.add(30L * list.length);
    IntToDoubleFunction snugness =
        at ->
            wishes.length > 0 && wishes[node] == list[at]
                ? Double.POSITIVE_INFINITY
                : -Math.log(whole.side.degree(list[at]) + 1)
                    - JITTER * Math.log(random.nextExponential());
    return Arrays.stream(Ranking.falling(list.length, snugness)).map(at -> list[at]).toArray();
  }
}
