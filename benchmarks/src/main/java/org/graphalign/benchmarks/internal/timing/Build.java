package org.graphalign.benchmarks.internal.timing;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphalign.api.InputException;

/** A version of graphalign to time: this one, or the jars of another. */
record Build(String name, String classPath) {
  static Build current() {
    return new Build("this", System.getProperty("java.class.path"));
  }

  /** Finds a revision that {@code benchmarks/run build} has built, or an unpacked release. */
  static Build named(String name) {
    Path benchmarks = ownClasses();
    Path jars =
        Stream.of(benchmarks.resolveSibling("against").resolve(name), Path.of(name))
            .map(home -> home.resolve("lib"))
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no build '%s'. Make it with 'benchmarks/run build REVISION', or name the folder of an unpacked release."
                            .formatted(name)));
    return new Build(name, benchmarks + File.pathSeparator + jars + File.separator + "*");
  }

  private static Path ownClasses() {
    try {
      return Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Runs the exchange's stopwatch in a JVM with this one's options, and tells if it succeeded. */
  boolean fork(Exchange exchange) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", classPath, Stopwatch.class.getName(), exchange.folder().toString()));
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    return child.waitFor() == 0;
  }
}
