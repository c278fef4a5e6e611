package org.graphalign.cascade.internal;

import java.util.SplittableRandom;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.numerics.Parallel;

/** Random problems of a few nodes, and their worth by the definition. */
public final class SmallJobs {
  private static final double EDGE_VALUE = 3;

  private SmallJobs() {}

  /** What the graphs have besides edges. */
  public enum Extras {
    NONE,
    DETAILS,
    BETWEEN
  }

  public static Job job(Extras extras, SplittableRandom random) {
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
    Model plain = Model.of(problem, instance, context);
    Model model =
        extras == Extras.NONE
            ? plain
            : plain.trusting(plain.fit(instance.knownPairs(), Parallel.of(context)));
    return Job.of(model.atEdgeValue(EDGE_VALUE), Part.NOTHING, context);
  }

  public static Matching scrambled(Matching start, int moves, SplittableRandom random) {
    Matching matching = start.copy();
    for (int move = 0; move < moves; move++) {
      matching.match(
          random.nextInt(matching.partners.length), random.nextInt(matching.owners.length));
    }
    return matching;
  }

  /** Returns the worth of the links, in edges, from every two pairs. */
  public static double links(Job job, Matching matching) {
    double sum = 0;
    for (int u : matching.nodes().toArray()) {
      for (int v : matching.nodes().filter(node -> node < u).toArray()) {
        sum += job.model().joint(u, matching.partners[u], v, matching.partners[v]);
      }
    }
    return sum;
  }

  public static double nats(Job job, Matching matching) {
    return EDGE_VALUE * links(job, matching)
        + matching.nodes().mapToDouble(node -> job.model().of(node, matching.partners[node])).sum();
  }
}
