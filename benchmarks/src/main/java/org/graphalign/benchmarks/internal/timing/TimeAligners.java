package org.graphalign.benchmarks.internal.timing;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.Plugins;

/**
 * Times aligners on noisy copies of graphs. Each row has a JVM of its own, so that neither the
 * compiled code nor the peak memory of one is another's.
 */
public final class TimeAligners {
  private final TimingOptions options;
  private final PrintStream out;
  private final List<Build> builds;

  private TimeAligners(TimingOptions options, PrintStream out) {
    this.options = options;
    this.out = out;
    builds =
        options.against == null
            ? List.of(Build.current())
            : List.of(Build.named(options.against), Build.current());
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      System.exit(run(args, System.out));
    } catch (InputException | ParameterException mistake) {
      System.err.println("time-aligners: " + mistake.getMessage());
      System.exit(2);
    }
  }

  static int run(String[] args, PrintStream out) throws IOException, InterruptedException {
    TimingOptions options = new TimingOptions();
    JCommander parser =
        JCommander.newBuilder()
            .programName("time-aligners")
            .addObject(options)
            .expandAtSign(false)
            .build();
    parser.parse(args);
    if (options.help) {
      StringBuilder usage = new StringBuilder();
      parser.getUsageFormatter().usage(usage);
      out.print(usage);
      return 0;
    }
    return new TimeAligners(options, out).timeAll() ? 0 : 1;
  }

  private boolean timeAll() throws IOException, InterruptedException {
    List<Double> levels = options.checkedLevels();
    Plugins plugins = Plugins.load();
    List<Stopwatch> stopwatches = options.aligners.stream().map(options::stopwatch).toList();
    stopwatches.forEach(stopwatch -> stopwatch.method(plugins));
    List<Pairs> graphs =
        options.graphs.stream().map(name -> new Pairs(name, options, plugins)).toList();
    out.println(Timing.HEADER);
    boolean succeeded = true;
    for (Stopwatch stopwatch : stopwatches) {
      for (Pairs pairs : graphs) {
        for (double level : levels) {
          succeeded &= timeBuilds(stopwatch, pairs, level);
        }
      }
    }
    return succeeded;
  }

  private boolean timeBuilds(Stopwatch stopwatch, Pairs pairs, double level)
      throws IOException, InterruptedException {
    String method = stopwatch.aligner() + (options.refiner == null ? "" : "+" + options.refiner);
    List<Timing> timings = new ArrayList<>();
    try (Exchange exchange = Exchange.temporary()) {
      exchange.put(stopwatch);
      List<Mapping> truths = pairs.write(level, exchange);
      for (Build build : builds) {
        if (options.inProcess && build.equals(Build.current())) {
          stopwatch.run(exchange);
        } else if (!build.fork(exchange)) {
          continue;
        }
        Timing timing = new Timing(exchange.readings(truths.size()), truths);
        timings.add(timing);
        out.println(Timing.labels(method, pairs.name(), level, build.name()) + timing.figures());
        if (options.stages) {
          timing.stages().forEach(out::println);
        }
      }
    }
    if (timings.size() == 2) {
      out.println(timings.get(1).speedAgainst(timings.get(0)));
    }
    return timings.size() == builds.size();
  }
}
