package org.graphalign.api.internal.loader;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Provider;

/**
 * Finds providers with ServiceLoader, on the class path and in folders of jars. One bad provider
 * costs only itself.
 */
public final class PluginScanner {
  private static final String CLASS_PATH = "the class path";

  private final List<Plugin> plugins = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  /** A provider, and where it came from. */
  public record Plugin(PluginKind<?> kind, String id, Provider<?> provider, String origin) {}

  /** A provider that threw while it was loaded. */
  public record Failure(PluginKind<?> kind, String message, Throwable cause) {}

  /** The plugins that work, and a message for each that does not. */
  public record Found(List<Plugin> plugins, List<String> problems, List<Failure> failures) {}

  private PluginScanner() {}

  /**
   * Searches the given providers, the class path, then the folders. The first to claim an id keeps
   * it.
   */
  public static Found scan(List<Provider<?>> given, List<Path> folders) {
    PluginScanner scanner = new PluginScanner();
    for (Provider<?> provider : given) {
      PluginKind.all().stream()
          .filter(kind -> kind.providerType().isInstance(provider))
          .forEach(kind -> scanner.register(kind, provider, provider.getClass().getName()));
    }
    ClassLoader host =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), PluginScanner.class.getClassLoader());
    for (PluginKind<?> kind : PluginKind.all()) {
      scanner.search(kind, host, CLASS_PATH);
    }
    for (PluginJar jar : PluginFolders.read(folders, scanner.problems::add)) {
      scanner.searchJar(jar, host);
    }
    return new Found(
        List.copyOf(scanner.plugins), List.copyOf(scanner.problems), List.copyOf(scanner.failures));
  }

  private void searchJar(PluginJar jar, ClassLoader host) {
    Optional<String> missing =
        jar.services().stream()
            .filter(
                service ->
                    PluginKind.all().stream()
                        .noneMatch(kind -> kind.providerType().getName().equals(service)))
            .findFirst();
    if (missing.isPresent()) {
      problems.add(jar.file() + " is left out: " + LoadFailure.otherApi(missing.get()));
      return;
    }
    PluginClassLoader classes = new PluginClassLoader(jar, host);
    // ServiceLoader would otherwise read the host's service files again.
    ClassLoader ownServices =
        new ClassLoader(classes) {
          @Override
          public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(List.of(classes.findResource(name)));
          }
        };
    for (PluginKind<?> kind : PluginKind.all()) {
      if (jar.services().contains(kind.providerType().getName())) {
        search(kind, ownServices, jar.file().toString());
      }
    }
  }

  private void search(PluginKind<?> kind, ClassLoader loader, String origin) {
    Iterator<? extends Provider<?>> providers =
        ServiceLoader.load(kind.providerType(), loader).iterator();
    Set<String> seen = new HashSet<>();
    while (true) {
      boolean advanced = false;
      try {
        if (!providers.hasNext()) {
          return;
        }
        advanced = true;
        register(kind, providers.next(), origin);
      } catch (Exception
          | ServiceConfigurationError
          | LinkageError
          | AssertionError
          | StackOverflowError broken) {
        // ServiceLoader tries to move on after an error; the same error twice means that it cannot.
        if (!advanced && !seen.add(broken.toString())) {
          return;
        }
        String message = "A plugin in " + origin + " is left out: " + LoadFailure.explain(broken);
        problems.add(message);
        failures.add(new Failure(kind, message, broken));
      }
    }
  }

  private void register(PluginKind<?> kind, Provider<?> provider, String origin) {
    String name = provider.getClass().getName();
    String id =
        Objects.requireNonNull(provider.descriptor(), () -> name + " has no descriptor").id();
    Optional<Plugin> earlier =
        plugins.stream()
            .filter(plugin -> plugin.kind().equals(kind) && plugin.id().equals(id))
            .findFirst();
    if (earlier.isEmpty()) {
      if (provider.getClass().getClassLoader() instanceof PluginClassLoader) {
        // A class that the jar lacks shows now, and not in the middle of a sweep.
        Objects.requireNonNull(provider.implementation(), () -> name + " has no implementation");
      }
      plugins.add(new Plugin(kind, id, provider, origin));
    } else if (!earlier.get().provider().getClass().equals(provider.getClass())) {
      problems.add(
          "The %s '%s' in %s is left out: %s has that id already. Give it another, or remove one."
              .formatted(kind, id, origin, earlier.get().origin()));
    }
  }
}
