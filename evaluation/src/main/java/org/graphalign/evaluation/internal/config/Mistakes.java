package org.graphalign.evaluation.internal.config;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;

/** Collects what is wrong with a config, so that the user hears all of it at once. */
public final class Mistakes {
  private static final int MOST_SHOWN = 10;

  private final Set<String> messages = new LinkedHashSet<>();

  public void add(String message) {
    messages.add(message);
  }

  /** Returns a step's result, or nothing if it was refused. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException mistake) {
      messages.add(String.valueOf(mistake.getMessage()));
      return Optional.empty();
    }
  }

  /** Reads each item of a list, each of which may stand for several things. */
  <T> List<T> each(Value list, Function<Value, List<T>> reader) {
    return attempt(list::items).orElse(List.of()).stream()
        .flatMap(item -> attempt(() -> reader.apply(item)).orElse(List.of()).stream())
        .toList();
  }

  boolean isEmpty() {
    return messages.isEmpty();
  }

  /** Throws the mistakes, a line each, if there are any. */
  public void requireNone() {
    if (!messages.isEmpty()) {
      String rest =
          messages.size() > MOST_SHOWN ? "\nAnd " + (messages.size() - MOST_SHOWN) + " more." : "";
      throw new InputException(
          messages.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n")) + rest);
    }
  }
}
