package org.graphalign.api.internal.loader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Loads a plugin's own classes in preference to the host's, so that it may bring other versions of
 * our libraries. Only the types whose objects pass between the two always come from the host.
 */
public final class PluginClassLoader extends URLClassLoader {
  private static final List<String> ALWAYS_SHARED =
      List.of("org.graphalign.api.", "jakarta.inject.", "com.google.inject.", "org.jgrapht.");

  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(PluginJar jar, ClassLoader host) {
    super(
        jar.file().getFileName().toString(),
        Stream.concat(Stream.of(jar.file()), jar.libraries().stream())
            .map(PluginClassLoader::url)
            .toArray(URL[]::new),
        host);
  }

  /**
   * Builds a plugin, and has it called, with its own loader as the thread's context loader, where
   * libraries look for their services and resources. A plugin from the class path stays as it is.
   */
  public static <T> T confine(Class<T> type, Provider<T> provider, Supplier<T> builder) {
    if (!(provider.getClass().getClassLoader() instanceof PluginClassLoader loader)) {
      return builder.get();
    }
    ClassLoader outer = enter(loader);
    T plugin;
    try {
      plugin = builder.get();
    } finally {
      enter(outer);
    }
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              ClassLoader callers = enter(loader);
              try {
                return method.invoke(plugin, arguments);
              } catch (InvocationTargetException thrown) {
                Throwable cause = Objects.requireNonNull(thrown.getCause());
                throw LoadFailure.lacksApi(cause)
                    ? new InputException(
                        loader.getName() + ": " + LoadFailure.explain(cause), cause)
                    : cause;
              } finally {
                enter(callers);
              }
            }));
  }

  private static @Nullable ClassLoader enter(@Nullable ClassLoader loader) {
    ClassLoader previous = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return previous;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      boolean own =
          !isShared(name)
              && findResource(file) != null
              && getPlatformClassLoader().getResource(file) == null;
      return own ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  private static boolean isShared(String name) {
    return ALWAYS_SHARED.stream().anyMatch(name::startsWith);
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = Collections.list(findResources(name));
    all.addAll(Collections.list(getParent().getResources(name)));
    return Collections.enumeration(all);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException noFile) {
      throw new UncheckedIOException(noFile);
    }
  }
}
