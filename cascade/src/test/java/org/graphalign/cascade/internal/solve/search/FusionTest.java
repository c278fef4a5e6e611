package org.graphalign.cascade.internal.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.cascade.internal.SmallJobs;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Difference;

class FusionTest {
  @Property(seed = "2", tries = 400)
  void crossoverAndFusionAreNoWorseThanEitherParent(
      @ForAll long seed, @ForAll SmallJobs.Extras extras) {
    SplittableRandom random = new SplittableRandom(seed);
    Job job = SmallJobs.job(extras, random);
    Matching first = SmallJobs.scrambled(job.instance().knownPairs(), 30, random);
    Matching second = SmallJobs.scrambled(first, random.nextInt(8), random);
    double better = Math.max(SmallJobs.nats(job, first), SmallJobs.nats(job, second)) - 1e-3;

    Matching fused = Fusion.of(job, first, second);
    new Difference(job, first, second).keepBetter(random.nextBoolean());

    assertThat(SmallJobs.nats(job, first)).isGreaterThan(better);
    assertThat(SmallJobs.nats(job, fused)).isGreaterThan(better);
  }
}
