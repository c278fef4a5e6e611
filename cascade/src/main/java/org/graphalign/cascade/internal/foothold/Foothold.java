package org.graphalign.cascade.internal.foothold;

import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Job;

/** A way to find enough pairs for beliefs to spread from. */
@FunctionalInterface
public interface Foothold {
  Optional<Anchors> find(Job job);

  /** Returns the known pairs if they are enough, or else those that the hints single out. */
  static Optional<Anchors> given(Job job) {
    return Stream.of(knownPairs(), new HintedPairs())
        .flatMap(foothold -> foothold.find(job).stream())
        .findFirst();
  }

  private static Foothold knownPairs() {
    return job ->
        Optional.of(job.instance().knownPairs()).filter(Anchors::areEnough).map(Anchors::of);
  }

  /** Starts from the pairs of which another solver is sure. */
  static Foothold surePairsOf(Estimate found) {
    return job ->
        Optional.of(found.matching().only(node -> found.score(node) >= Estimate.SURE))
            .filter(Anchors::areEnough)
            .map(sure -> Anchors.of(sure, found::score, false));
  }
}
