package org.graphalign.numerics.internal.dense;

import java.io.File;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;

/**
 * The back end to use.
 *
 * @param backend the back end
 * @param notice what to tell the user, if it is not the one that they expect
 */
record BackendChoice(Backend backend, Optional<String> notice) {
  private static final String PROPERTY = "graphalign.backend";
  private static final String VARIABLE = "GRAPHALIGN_BACKEND";
  private static final Pattern OLD_GLIBC = Pattern.compile("GLIBC_[\\d.]+' not found");
  // A library is loaded when it is first wanted, and tried only once.
  private static final Map<String, BackendChoice> LOADED = new ConcurrentHashMap<>();

  /** Follows the system property, or else the environment variable. */
  static BackendChoice configured() {
    return named(
        System.getProperty(PROPERTY, Objects.requireNonNullElse(System.getenv(VARIABLE), "")));
  }

  static BackendChoice named(String name) {
    return LOADED.computeIfAbsent(name.strip(), BackendChoice::load);
  }

  // A method reference would link its class before the failure can be caught.
  private static BackendChoice load(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "", "openblas" ->
          firstOf(
              () -> new OpenBlasBackend(OpenBlasFiles.bundled()),
              () -> new OpenBlasBackend(OpenBlasFiles.system()));
      case "ejml" -> new BackendChoice(new EjmlBackend(), Optional.empty());
      case "system" -> required(name, () -> new OpenBlasBackend(OpenBlasFiles.system()));
      default -> {
        if (!new File(name).isFile()) {
          throw new InputException(
              "there is no back end '%s'. Set %s (or -D%s) to openblas, system, ejml or the path of a libopenblas, or leave it unset."
                  .formatted(name, VARIABLE, PROPERTY));
        }
        yield required(
            name, () -> new OpenBlasBackend(OpenBlasFiles.at(new File(name).getAbsolutePath())));
      }
    };
  }

  private static BackendChoice required(String name, Supplier<Backend> loader) {
    try {
      return new BackendChoice(loader.get(), Optional.empty());
    } catch (LinkageError failure) {
      throw new InputException(
          "the back end '"
              + name
              + "' cannot be used: "
              + cause(failure)
              + ". Correct "
              + VARIABLE
              + ", or leave it unset.",
          failure);
    }
  }

  static BackendChoice firstOf(Supplier<Backend> bundled, Supplier<Backend> system) {
    try {
      return new BackendChoice(bundled.get(), Optional.empty());
    } catch (LinkageError | RuntimeException first) {
      try {
        return new BackendChoice(system.get(), Optional.empty());
      } catch (LinkageError | RuntimeException second) {
        return new BackendChoice(
            new EjmlBackend(),
            Optional.of(
                "dense algebra runs on EJML, which is about ten times slower than OpenBLAS. The bundled OpenBLAS did not load ("
                    + cause(first)
                    + "), nor did another ("
                    + cause(second)
                    + "). Install or 'module load' OpenBLAS, or set "
                    + VARIABLE
                    + " to the path of a libopenblas, or to ejml to end this notice."));
      }
    }
  }

  private static String cause(Throwable failure) {
    String text = failure.toString();
    for (Throwable inner = failure; inner != null; inner = inner.getCause()) {
      text = Objects.requireNonNullElse(inner.getMessage(), text);
      if (OLD_GLIBC.matcher(text).find()) {
        return "it needs glibc 2.34, and this system's is older";
      }
    }
    return text.lines().limit(2).collect(Collectors.joining(" "));
  }
}
