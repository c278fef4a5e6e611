package org.graphalign.api.contract;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.Provider;
import org.junit.jupiter.api.DynamicTest;

/** The plugin under test, which is found and built as it is for users. */
final class Subject<T> {
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final Plugins PLUGINS = Plugins.load();

  private final PluginKind<T> kind;
  private final String id;
  private final Map<String, ?> given;

  Subject(PluginKind<T> kind, String id, Map<String, ?> given) {
    this.kind = kind;
    this.id = id;
    this.given = given;
  }

  /** Makes a test of each named case. */
  static <C> Stream<DynamicTest> testEach(Map<String, C> cases, Consumer<C> test) {
    return cases.entrySet().stream()
        .map(named -> DynamicTest.dynamicTest(named.getKey(), () -> test.accept(named.getValue())));
  }

  Provider<T> provider() {
    return PLUGINS.provider(kind, id);
  }

  Descriptor descriptor() {
    return provider().descriptor();
  }

  Parameters parameters() {
    return PLUGINS.parameters(kind, id, given);
  }

  /** Calls a new instance, always with the same seed. */
  <R> R call(BiFunction<T, Context, R> use) {
    Context context = Context.builder().seed(1).threads(2).candidateCount(3).build();
    return assertTimeoutPreemptively(
        HANG, () -> use.apply(PLUGINS.create(kind, id, given), context));
  }
}
