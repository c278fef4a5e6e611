package org.graphalign.benchmarks.internal.timing;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.InputException;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.graphalign.api.Provider;
import org.graphalign.api.Refiner;
import org.jspecify.annotations.Nullable;

/**
 * Times a method on the trials in an {@link Exchange}. It also runs on the jars of the last
 * release, so it and the classes that it uses keep to the public API.
 *
 * @param trials how many there are, after the warm-up
 */
record Stopwatch(
    String aligner,
    Map<String, String> parameters,
    @Nullable String refiner,
    Map<String, String> refinerParameters,
    int threads,
    int trials)
    implements Serializable {

  public static void main(String[] args) throws IOException {
    Exchange exchange = new Exchange(Path.of(args[0]));
    try {
      exchange.stopwatch().run(exchange);
    } catch (InputException mistake) {
      System.err.println("time-aligners: " + mistake.getMessage());
      System.exit(2);
    }
  }

  void run(Exchange exchange) throws IOException {
    Plugins plugins = Plugins.load();
    Aligner method = method(plugins);
    Context.Builder context = Context.builder().threads(threads).onNotice(System.err::println);
    for (int index = Exchange.WARM_UP; index < trials; index++) {
      Trial trial = exchange.trial(index);
      AlignmentProblem problem = trial.toProblem();
      context.seed(trial.seed());
      // Its arrays would otherwise count towards the peak.
      trial = null;
      exchange.put(index, time(method, problem, context, estimate(plugins, problem)));
      context.onNotice(repeated -> {});
    }
  }

  /** Builds the method, and so checks its ids and parameters. */
  Aligner method(Plugins plugins) {
    Aligner first = plugins.create(PluginKind.ALIGNER, aligner, parameters);
    if (refiner == null) {
      return first;
    }
    Refiner then = plugins.create(PluginKind.REFINER, refiner, refinerParameters);
    return (problem, context) ->
        then.refine(problem, first.align(problem, context), context.derive("refine"));
  }

  /** Adds the estimates of the plugins that the aligner's parameters name, such as its embedder. */
  private long estimate(Plugins plugins, AlignmentProblem problem) {
    Parameters values = plugins.parameters(PluginKind.ALIGNER, aligner, parameters);
    List<Provider<?>> providers = new ArrayList<>();
    providers.add(plugins.provider(PluginKind.ALIGNER, aligner));
    for (Parameter<?> own : providers.get(0).descriptor().parameters()) {
      own.pluginKind()
          .ifPresent(kind -> providers.add(plugins.provider(kind, values.get(own).toString())));
    }
    return providers.stream()
        .flatMap(provider -> provider.estimateMemory(ProblemSize.of(problem), values).stream())
        .mapToLong(MemoryEstimate::totalBytes)
        .sum();
  }

  private static Reading time(
      Aligner method, AlignmentProblem problem, Context.Builder context, long estimate)
      throws IOException {
    Stages stages = new Stages();
    System.gc();
    long before = resident("VmRSS:");
    double cpuStart = cpuSeconds();
    long start = System.nanoTime();
    Alignment alignment = method.align(problem, context.onProgress(stages).build());
    double seconds = (System.nanoTime() - start) / 1e9;
    stages.stop();
    double cpuSeconds = cpuSeconds() - cpuStart;
    return new Reading(
        alignment.mapping().toArray(),
        seconds,
        cpuSeconds,
        stages.seconds(),
        before,
        resident("VmHWM:"),
        estimate);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
  }

  private static long resident(String field) throws IOException {
    Path status = Path.of("/proc/self/status");
    return !Files.exists(status)
        ? 0
        : Files.readAllLines(status, StandardCharsets.ISO_8859_1).stream()
            .filter(line -> line.startsWith(field))
            .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
            .sum();
  }
}
