package org.graphalign.api.contract;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Mapping;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;

/**
 * What every refiner must do: all that an aligner must, from a start that is partial and not
 * one-to-one.
 */
public abstract class RefinerContract extends AlignerContract {
  /** Tests the refiner with this id, with its defaults. */
  protected RefinerContract(String id) {
    this(id, Map.of());
  }

  /** Tests the refiner with this id, with these values for its parameters. */
  protected RefinerContract(String id, Map<String, ?> parameters) {
    super(
        PluginKind.REFINER,
        id,
        () ->
            (problem, context) ->
                Plugins.load()
                    .create(PluginKind.REFINER, id, parameters)
                    .refine(problem, guess(problem), context));
  }

  private static Alignment guess(AlignmentProblem problem) {
    SplittableRandom random = new SplittableRandom(1);
    int[] partners = new int[problem.source().nodeCount()];
    Arrays.setAll(partners, node -> random.nextInt(Mapping.NONE, problem.target().nodeCount()));
    return Alignment.of(problem, partners);
  }
}
