package org.graphalign.extra.internal.sgwl;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.numerics.internal.SparseEntries;
import org.graphalign.numerics.internal.SparseMatrix;

/**
 * Cuts two graphs in two alike, by transporting both to their barycentre of two points.
 *
 * @param ofSource each source node's side
 * @param ofTarget each target node's side
 */
record Split(int[] ofSource, int[] ofTarget) {
  static final int SIDES = 2;

  private static final int UPDATES = 4;
  private static final int FEWEST_ROUNDS = 200;

  static Split of(Space source, Space target, double beta, Context context) {
    double[] masses = centreMasses(source, target);
    List<Space> spaces = List.of(source, target);
    List<Plan> plans = spaces.stream().map(space -> new Plan(space.masses(), masses)).toList();
    int rounds = Math.max(FEWEST_ROUNDS, Math.max(source.size(), target.size()));
    Transport transport = new Transport(beta, 0, rounds, "splitting");
    // A plan of two columns is too little work to share out.
    Context alone = context.toBuilder().threads(1).build();
    double[][] relation = {{masses[0], 0}, {0, masses[1]}};
    for (int update = 0; update < UPDATES; update++) {
      Space centre = new Space(sparse(relation), masses);
      relation = new double[SIDES][SIDES];
      for (int k = 0; k < spaces.size(); k++) {
        transport.improve(plans.get(k), spaces.get(k), centre, alone);
        addHalfImage(spaces.get(k), plans.get(k), masses, relation);
      }
    }
    return new Split(plans.get(0).favourites(), plans.get(1).favourites());
  }

  private static double[] centreMasses(Space source, Space target) {
    var first = Arrays.stream(source.masses()).summaryStatistics();
    var second = Arrays.stream(target.masses()).summaryStatistics();
    double heavy = first.getMax() + second.getMax();
    double light = first.getMin() + second.getMin();
    return new double[] {heavy / (heavy + light), light / (heavy + light)};
  }

  /** Adds half of {@code T' C T}, divided entry by entry by {@code c c'}. */
  private static void addHalfImage(Space space, Plan plan, double[] masses, double[][] relation) {
    for (int a = 0; a < SIDES; a++) {
      int side = a;
      double[] column = new double[space.size()];
      Arrays.setAll(column, i -> plan.shares().row(i)[side]);
      double[] product = space.relation().multiply(column);
      for (int b = 0; b < SIDES; b++) {
        for (int i = 0; i < product.length; i++) {
          relation[a][b] += product[i] * plan.shares().row(i)[b] / (2 * masses[a] * masses[b]);
        }
      }
    }
  }

  private static SparseMatrix sparse(double[][] relation) {
    SparseEntries entries = new SparseEntries();
    for (int a = 0; a < SIDES; a++) {
      for (int b = 0; b < SIDES; b++) {
        entries.add(a, b, relation[a][b]);
      }
    }
    return entries.toMatrix(SIDES, SIDES);
  }

  int[] sources(int side) {
    return on(side, ofSource);
  }

  int[] targets(int side) {
    return on(side, ofTarget);
  }

  private static int[] on(int side, int[] sides) {
    return IntStream.range(0, sides.length).filter(node -> sides[node] == side).toArray();
  }
}
