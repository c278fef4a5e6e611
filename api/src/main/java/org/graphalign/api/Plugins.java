package org.graphalign.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.api.internal.loader.PluginScanner;
import org.jspecify.annotations.Nullable;

/**
 * The installed plugins: finds them, checks their parameters and builds them. It is safe to share
 * between threads.
 */
public final class Plugins {
  private final PluginScanner.Found found;
  private @Nullable PluginInjector injector;

  private Plugins(PluginScanner.Found found) {
    this.found = found;
  }

  /** Finds the plugins on the class path. */
  public static Plugins load() {
    return builder().build();
  }

  /** Starts a search that covers more than the class path. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the providers of one kind, ordered by id. */
  public <T> List<Provider<T>> providers(PluginKind<T> kind) {
    return found.plugins().stream()
        .filter(plugin -> plugin.kind().equals(kind))
        .sorted(Comparator.comparing(PluginScanner.Plugin::id))
        .<Provider<T>>map(plugin -> kind.providerType().cast(plugin.provider()))
        .toList();
  }

  /**
   * Returns the provider with this id.
   *
   * @throws InputException if there is none, with a suggestion
   */
  public <T> Provider<T> provider(PluginKind<T> kind, String id) {
    List<Provider<T>> providers = providers(kind);
    List<String> ids = providers.stream().map(provider -> provider.descriptor().id()).toList();
    if (!ids.contains(id)) {
      throw new InputException(
          "there is no " + kind + " '" + id + "'." + Suggestions.remedy(id, ids));
    }
    return providers.get(ids.indexOf(id));
  }

  /** Returns a message for each jar or provider that had to be left out. */
  public List<String> problems() {
    return found.problems();
  }

  /**
   * Returns the parameters that a plugin takes: its own, and those of the plugins that the given
   * values, or the defaults, name.
   */
  public List<Parameter<?>> declaredParameters(
      PluginKind<?> kind, String id, Map<String, ?> given) {
    List<Parameter<?>> declared = new ArrayList<>(provider(kind, id).descriptor().parameters());
    // The list grows as it is read, so a part may have parts of its own.
    for (int i = 0; i < declared.size(); i++) {
      Parameter<?> parameter = declared.get(i);
      Object partId =
          given.containsKey(parameter.name())
              ? given.get(parameter.name())
              : parameter.defaultValue().orElse(null);
      if (parameter.pluginKind().isEmpty() || partId == null) {
        continue;
      }
      for (Parameter<?> inner :
          provider(parameter.pluginKind().get(), partId.toString()).descriptor().parameters()) {
        if (declared.stream().anyMatch(other -> other.name().equals(inner.name()))) {
          throw new InputException(
              id
                  + " cannot use "
                  + partId
                  + ": both have a parameter '"
                  + inner.name()
                  + "'. Rename one of them.");
        }
        declared.add(inner);
      }
    }
    return declared;
  }

  /**
   * Checks values for a plugin's parameters without building it.
   *
   * @throws InputException if the id, a name or a value is wrong
   */
  public Parameters parameters(PluginKind<?> kind, String id, Map<String, ?> given) {
    return Parameters.parse(id, declaredParameters(kind, id, given), given);
  }

  /** Builds a plugin with its defaults. */
  public <T> T create(PluginKind<T> kind, String id) {
    return create(kind, id, Map.of());
  }

  /**
   * Builds a plugin with these values for its parameters.
   *
   * @throws InputException if the id, a name or a value is wrong
   */
  public <T> T create(PluginKind<T> kind, String id, Map<String, ?> given) {
    Parameters parameters = parameters(kind, id, given);
    return injector().build(kind, provider(kind, id), parameters);
  }

  // Starting Guice takes longer than listing plugins does, so it waits until one is built.
  private synchronized PluginInjector injector() {
    if (injector == null) {
      injector = new PluginInjector(this);
    }
    return injector;
  }

  /** Collects the places where plugins are looked for. */
  public static final class Builder {
    private final List<Path> folders = new ArrayList<>();
    private final List<Provider<?>> providers = new ArrayList<>();

    private Builder() {}

    /**
     * Adds the jars in a folder and in its direct subfolders. Each plugin gets a class loader of
     * its own, which prefers the plugin's libraries to the host's.
     */
    public Builder folder(Path folder) {
      folders.add(folder);
      return this;
    }

    /** Adds a provider that is not listed as a service. */
    public Builder provider(Provider<?> provider) {
      providers.add(provider);
      return this;
    }

    /**
     * Finds the plugins. Those that cannot be loaded are left out and named in {@link
     * Plugins#problems()}.
     *
     * @throws InputException if a folder cannot be read
     */
    public Plugins build() {
      return new Plugins(PluginScanner.scan(providers, folders));
    }
  }
}
