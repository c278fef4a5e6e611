package org.graphalign.api;

/** Draws a random graph for an experiment. A {@link GeneratorProvider} makes it a plugin. */
@FunctionalInterface
public interface Generator {
  /**
   * Draws a simple, undirected graph from the context's seed. It must have no weights or
   * attributes, which would give away the true partners in its noisy copies.
   */
  Graph generate(Context context);
}
