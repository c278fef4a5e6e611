package org.graphalign.cone.internal.embed;

import java.util.Optional;
import java.util.function.LongFunction;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** What the embedders' memory estimates share. */
final class Estimates {
  private Estimates() {}

  /** Adds up the needs of both graphs, by their nodes, since they are embedded side by side. */
  static Optional<MemoryEstimate> ofBoth(ProblemSize size, LongFunction<MemoryEstimate> ofOne) {
    MemoryEstimate source = ofOne.apply(size.sourceNodes());
    MemoryEstimate target = ofOne.apply(size.targetNodes());
    return Optional.of(
        MemoryEstimate.of(
            (double) source.heapBytes() + target.heapBytes(),
            (double) source.nativeBytes() + target.nativeBytes()));
  }

  /** Returns the dimension that the aligner will ask for, if it has such a parameter. */
  static double dimension(Parameters parameters) {
    return Double.parseDouble(parameters.asMap().getOrDefault("dimension", "128"));
  }

  /** Returns the bytes of a Lanczos basis, and of the eigenproblem of its projection. */
  static double lanczosBytes(double size, Parameters parameters) {
    double basis = Math.min(size, 5 * (dimension(parameters) + 32));
    return Float.BYTES * basis * size + 12 * basis * basis;
  }
}
