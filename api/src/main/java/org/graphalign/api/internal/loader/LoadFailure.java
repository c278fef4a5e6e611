package org.graphalign.api.internal.loader;

import java.util.ServiceConfigurationError;
import org.graphalign.api.Provider;

/** Says why a plugin could not be loaded, and what to do about it. */
final class LoadFailure {
  private LoadFailure() {}

  static String explain(Throwable failure) {
    Throwable cause = failure;
    while ((cause instanceof ServiceConfigurationError
            || cause instanceof ExceptionInInitializerError
            || failedBefore(cause))
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof UnsupportedClassVersionError) {
      int java = Runtime.version().feature();
      return "it was compiled for a newer Java than %s. Run a newer Java, or compile it with --release %s."
          .formatted(java, java);
    }
    if (cause instanceof ClassFormatError) {
      return "a class file is damaged (" + message + "). Build or copy the jar again.";
    }
    if (lacksApi(cause)) {
      return otherApi(message.replace('/', '.'));
    }
    if (cause instanceof NoClassDefFoundError && !failedBefore(cause)) {
      return "it needs the class "
          + message.replace('/', '.')
          + ". Put the jar that has it beside the plugin.";
    }
    if (cause instanceof AbstractMethodError) {
      return "it was built for another version of the API (" + message + "). Build it again.";
    }
    if (cause instanceof ServiceConfigurationError || cause instanceof NoSuchMethodException) {
      return failure.getMessage()
          + ". Each line of its file in META-INF/services must name a public provider class"
          + " with a public constructor without arguments.";
    }
    return "loading it threw " + cause + ". Mend the plugin, or remove it.";
  }

  /** A class whose initialiser threw counts as missing from then on. */
  private static boolean failedBefore(Throwable failure) {
    return failure instanceof NoClassDefFoundError
        && String.valueOf(failure.getMessage()).startsWith("Could not initialize class");
  }

  /**
   * The JVM links lazily, so a plugin for another API fails only when it reaches what is missing.
   */
  static boolean lacksApi(Throwable failure) {
    return (failure instanceof NoSuchMethodError
            || failure instanceof NoSuchFieldError
            || failure instanceof NoClassDefFoundError)
        && String.valueOf(failure.getMessage()).replace('/', '.').contains("org.graphalign.api.");
  }

  static String otherApi(String missing) {
    String version = Provider.class.getPackage().getImplementationVersion();
    return "it was built for another API: it uses %s, which %s lacks. Upgrade graphalign, or build the plugin against this version."
        .formatted(missing, version == null ? "this version" : "version " + version);
  }
}
