package org.graphalign.numerics.internal.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows of a sparse matrix, joined so that the entries which they have in common stand once. A row's
 * entries are those on the path from the root to its leaf.
 *
 * @param terms ascending columns, of which some may repeat
 * @param firstRow the lowest row of any leaf
 * @param branches none for a leaf, or two
 */
record SumTree(int[] terms, int firstRow, List<SumTree> branches) {
  /** A sum of fewer terms costs more to store than it saves. */
  private static final int FEWEST_SHARED = 5;

  /** Later rounds save under a hundredth of the terms. */
  static final int ROUNDS = 4;

  /** Of the rows in a column, only so many are looked at, which keeps the time linear. */
  private static final int MOST_CANDIDATES = 32;

  /** Returns trees that hold each row once, in the order of their first rows. */
  static List<SumTree> forest(int[][] rows) {
    List<SumTree> trees = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      trees.add(new SumTree(rows[row], row, List.of()));
    }
    for (int round = 0; round < ROUNDS; round++) {
      trees = joinedInPairs(trees, rows.length);
    }
    trees.sort(Comparator.comparingInt(SumTree::firstRow));
    return trees;
  }

  /** Lets each tree, the longest first, take the free one that has most columns in common. */
  private static List<SumTree> joinedInPairs(List<SumTree> trees, int width) {
    trees.sort(Comparator.comparingInt(tree -> -tree.terms.length));
    int[][] holders = holders(trees, width);
    int[] passed = new int[width];
    int[] common = new int[trees.size()];
    int[] met = new int[trees.size()];
    boolean[] taken = new boolean[trees.size()];
    List<SumTree> joined = new ArrayList<>();
    for (int index = 0; index < trees.size(); index++) {
      SumTree tree = trees.get(index);
      int count = 0;
      for (int term : tree.terms) {
        int from = ++passed[term];
        count = taken[index] ? 0 : meet(holders[term], from, common, met, count);
      }
      int best = index;
      int most = FEWEST_SHARED - 1;
      for (int k = 0; k < count; k++) {
        if (common[met[k]] > most && !taken[met[k]] && met[k] != index) {
          best = met[k];
          most = common[best];
        }
        common[met[k]] = 0;
      }
      if (!taken[index]) {
        taken[best] = true;
        joined.add(best == index ? tree : tree.joinedWith(trees.get(best)));
      }
    }
    return joined;
  }

  /** Counts a column for its later holders, and returns how many trees have been met by now. */
  private static int meet(int[] holders, int from, int[] common, int[] met, int metBefore) {
    int count = metBefore;
    for (int k = from; k < Math.min(holders.length, from + MOST_CANDIDATES); k++) {
      if (common[holders[k]]++ == 0) {
        met[count++] = holders[k];
      }
    }
    return count;
  }

  /** Returns, for each column, the ascending indices of the trees whose roots have it. */
  private static int[][] holders(List<SumTree> trees, int width) {
    int[] counts = new int[width];
    for (SumTree tree : trees) {
      for (int term : tree.terms) {
        counts[term]++;
      }
    }
    int[][] holders = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int index = trees.size() - 1; index >= 0; index--) {
      for (int term : trees.get(index).terms) {
        holders[term][--counts[term]] = index;
      }
    }
    return holders;
  }

  private SumTree joinedWith(SumTree other) {
    int[] shared = filtered(terms, other.terms, true);
    return new SumTree(
        shared,
        Math.min(firstRow, other.firstRow),
        List.of(without(shared), other.without(shared)));
  }

  private SumTree without(int[] shared) {
    return new SumTree(filtered(terms, shared, false), firstRow, branches);
  }

  /** Returns the terms that are among the others, or those that are not. */
  private static int[] filtered(int[] terms, int[] others, boolean among) {
    int[] kept = new int[terms.length];
    int count = 0;
    int at = 0;
    for (int term : terms) {
      while (at < others.length && others[at] < term) {
        at++;
      }
      boolean found = at < others.length && others[at] == term;
      at += found ? 1 : 0;
      if (found == among) {
        kept[count++] = term;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
