package org.graphalign.api;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;

/**
 * Declares a plugin. {@link ServiceLoader} finds the provider, which needs a public constructor
 * without arguments and should be cheap to load. Guice builds the implementation anew for each use.
 *
 * <p>The implementation's {@code @jakarta.inject.Inject} constructor may ask for its {@link
 * Parameters}, for {@link Plugins}, for the plugin that a {@linkplain Parameter#plugin
 * plugin-valued parameter} names, and for any class that Guice can build. Classes marked
 * {@code @Singleton} are shared.
 *
 * <p>Implement one of the subinterfaces, and list the class in {@code META-INF/services/} under
 * that subinterface's name.
 *
 * @param <T> what the plugin is
 */
public interface Provider<T> {
  /** Returns the one declaration from which help, config checks and listings are made. */
  Descriptor descriptor();

  /** Returns the class that Guice builds. */
  Class<? extends T> implementation();

  /**
   * Estimates the plugin's peak memory, so that a run that cannot fit is refused before it starts.
   * Aim to be within a factor of two. By default it is unknown. The estimates of the plugins that
   * its parameters name are added to it. An embedder's is for both graphs, and its parameters
   * include those of its aligner, such as {@code dimension}.
   */
  default Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Optional.empty();
  }

  /**
   * Estimates the seconds that a call takes on one core, at worst and to within a factor of ten. In
   * place of a plugin that does not fit in memory, only those known to end soon are suggested.
   */
  default OptionalDouble estimateSeconds(ProblemSize size, Parameters parameters) {
    return OptionalDouble.empty();
  }
}
