package org.graphalign.evaluation.internal.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigReader;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.evaluation.internal.run.Agenda;
import org.graphalign.evaluation.internal.run.Plan;
import org.graphalign.evaluation.internal.run.RunOptions;
import org.graphalign.evaluation.internal.run.Sweep;
import org.graphalign.evaluation.internal.run.SweepListener;
import org.graphalign.pairs.internal.catalogue.Catalogue;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Shard;

/** A folder with a config and the stranger's plugin, in which sweeps run from this JVM. */
public final class Lab {
  public static final String GRAPH = "datasets: [{name: g, generator: holme-kim, nodes: 60}]\n";

  public final Path folder;
  public final List<String> notices = new ArrayList<>();
  public final List<String> started = new ArrayList<>();
  public String memory = "512m";
  public int jobs = 1;
  public boolean fresh;
  public boolean retryFailed;
  public Runnable beforeEachRun = () -> {};

  public Lab(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    StrangerJar.write(plugins(), "1");
  }

  /** Returns the config's line for aligners that are labelled by what they do. */
  public static String strangers(String... deeds) {
    return Stream.of(deeds)
        .map(deed -> "{id: stranger, label: '" + deed + "', params: {does: '" + deed + "'}}")
        .collect(Collectors.joining(", ", "aligners: [", "]\n"));
  }

  public Path plugins() {
    return folder.resolve("plugins");
  }

  public Path out() {
    return folder.resolve("out");
  }

  public Path config() {
    return folder.resolve("config.yaml");
  }

  public Lab write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  public Lab configure(String yaml) {
    return write("config.yaml", yaml);
  }

  public Plan plan() {
    Plugins plugins = Plugins.builder().folder(plugins()).build();
    return Plan.of(
        ConfigReader.read(config(), plugins),
        plugins,
        List.of(plugins()),
        Catalogue.standard(folder, true, notices::add),
        notices::add);
  }

  private RunOptions options(Path out, Shard shard) {
    return new RunOptions(
        out, List.of(plugins()), jobs, 1, MemoryLimit.of(memory), shard, fresh, retryFailed);
  }

  public Agenda agenda() {
    return new Agenda(plan(), options(out(), Shard.WHOLE));
  }

  public List<String> remaining() {
    return agenda().remaining().stream().map(task -> task.run().describe()).toList();
  }

  public Results sweep() {
    return sweep(out(), Shard.WHOLE);
  }

  public Results sweep(Path out, Shard shard) {
    started.clear();
    SweepListener listener =
        new SweepListener() {
          @Override
          public void begun(int total, int done) {}

          @Override
          public void started(PlannedRun run) {
            started.add(run.describe());
            beforeEachRun.run();
          }

          @Override
          public void finished(PlannedRun run, RunResult result) {}

          @Override
          public void ended() {}

          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    return new Sweep(plan(), options(out, shard), listener).run(results -> {});
  }

  /** Returns what each run found, without what differs from one machine or day to the next. */
  public static Map<String, String> findings(Results results) {
    Map<String, String> findings = new LinkedHashMap<>();
    for (Run run : results.runs()) {
      run.measurement()
          .ifPresent(
              found -> findings.put(run.plan().describe(), found.metrics() + found.nodeMnc()));
    }
    return findings;
  }

  /** Waits until the stranger hangs, and returns the worker and its child. */
  public List<ProcessHandle> awaitHang() throws IOException {
    Path pids = folder.resolve("pids");
    Waiting.until("the plugin hangs", () -> Files.exists(pids));
    List<ProcessHandle> processes =
        Stream.of(Files.readString(pids).split(" "))
            .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
            .toList();
    Files.delete(pids);
    return processes;
  }
}
