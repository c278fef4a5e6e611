package org.graphalign.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphalign.api.internal.Family;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.api.internal.loader.PluginScanner;
import org.jspecify.annotations.Nullable;

/**
 * The installed plugins: finds them, checks their parameters and builds them. It is safe to share
 * between threads.
 */
public final class Plugins {
  private static final int DEEPEST_PART = 8;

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
   * @throws InputException if there is none, with a suggestion, and with the cause if a provider of
   *     this kind could not be loaded
   */
  public <T> Provider<T> provider(PluginKind<T> kind, String id) {
    List<Provider<T>> providers = providers(kind);
    List<String> ids = providers.stream().map(provider -> provider.descriptor().id()).toList();
    if (ids.contains(id)) {
      return providers.get(ids.indexOf(id));
    }
    return providers.stream()
        .flatMap(provider -> Family.memberOf(provider, id).stream())
        .<Provider<T>>map(kind.providerType()::cast)
        .findFirst()
        .orElseThrow(
            () ->
                missing(
                    kind, "there is no " + kind + " '" + id + "'." + Suggestions.remedy(id, ids)));
  }

  /** A provider that failed has told no id, so any of them may be the one that is wanted. */
  private InputException missing(PluginKind<?> kind, String message) {
    List<PluginScanner.Failure> failures =
        found.failures().stream().filter(failure -> failure.kind().equals(kind)).toList();
    return failures.isEmpty()
        ? new InputException(message)
        : new InputException(
            message
                + failures.stream()
                    .map(failure -> " " + failure.message())
                    .collect(Collectors.joining()),
            failures.get(0).cause());
  }

  /** Returns a message for each jar or provider that had to be left out. */
  public List<String> problems() {
    return found.problems();
  }

  /**
   * Returns the parameters that a plugin takes: its own, and those of the plugins that the given
   * values, or the defaults, name. One of those goes by its {@linkplain Parameter#fullName() full
   * name} where its short one is ambiguous.
   */
  public List<Parameter<?>> declaredParameters(
      PluginKind<?> kind, String id, Map<String, ?> given) {
    List<Parameter<?>> declared = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Parameter<?>> level = provider(kind, id).descriptor().parameters();
    level.forEach(own -> names.add(own.name()));
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > DEEPEST_PART) {
        throw new InputException(
            id + " has parts within parts without end. Name another plugin in one of them.");
      }
      declared.addAll(level);
      level.forEach(owner -> ofPart(owner, given).forEach(inner -> names.add(inner.name())));
      List<Parameter<?>> next = new ArrayList<>();
      for (Parameter<?> owner : level) {
        for (Parameter<?> inner : ofPart(owner, given)) {
          next.add(inner.under(owner, Collections.frequency(names, inner.name()) == 1));
        }
      }
      level = next;
    }
    return declared;
  }

  /** Returns the parameters of the plugin that this parameter names, if it names one. */
  private List<Parameter<?>> ofPart(Parameter<?> owner, Map<String, ?> given) {
    Optional<Object> partId =
        Optional.<Object>ofNullable(given.get(owner.nameIn(given))).or(owner::defaultValue);
    return owner
        .pluginKind()
        .flatMap(kind -> partId.map(id -> provider(kind, id.toString()).descriptor().parameters()))
        .orElse(List.of());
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
