package org.graphalign.api.contract;

import java.util.Map;
import org.graphalign.api.Alignment;
import org.graphalign.api.PluginKind;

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
        new Subject<>(PluginKind.REFINER, id, parameters),
        refiner ->
            (problem, context) ->
                refiner.refine(
                    problem, Alignment.builder(AwkwardProblems.guess(problem)).build(), context));
  }
}
