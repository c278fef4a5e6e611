package org.graphalign.api;

/**
 * Declares a {@link Generator}, whose parameters are the keys of a dataset in a config. See {@link
 * Provider} for how it is found and built.
 */
public interface GeneratorProvider extends Provider<Generator> {
  /**
   * Returns the expected size of the graph aligned with itself, without drawing it. The aligners'
   * memory is estimated from this before an experiment starts.
   *
   * @throws InputException if the parameters do not go together
   */
  ProblemSize size(Parameters parameters);
}
