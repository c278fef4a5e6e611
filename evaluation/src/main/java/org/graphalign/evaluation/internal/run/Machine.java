package org.graphalign.evaluation.internal.run;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.common.internal.plugin.EnvironmentReporter;
import org.graphalign.evaluation.internal.memory.ByteSize;
import org.graphalign.evaluation.internal.memory.MemoryLimit;

/** What this machine and its software are, for the manifest and for each row. */
final class Machine {
  private Machine() {}

  static String host() {
    // The kernel's answer needs no name server.
    return lines("/proc/sys/kernel/hostname").findFirst().orElseGet(Machine::hostByLookup);
  }

  private static String hostByLookup() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException nameless) {
      return "unknown";
    }
  }

  /** Returns the processor's name, or its architecture where the system gives none. */
  static String hardware() {
    return lines("/proc/cpuinfo")
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(
            System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch")));
  }

  static Map<String, String> describe() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "graphalign",
        Objects.requireNonNullElse(
            Machine.class.getPackage().getImplementationVersion(), "unpackaged"));
    facts.put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
    facts.put(
        "os",
        System.getProperty("os.name")
            + " "
            + System.getProperty("os.version")
            + " "
            + System.getProperty("os.arch"));
    facts.put("host", host());
    facts.put("hardware", hardware());
    facts.put("processors", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.put("memory", ByteSize.format(MemoryLimit.machineBytes()));
    ServiceLoader.load(EnvironmentReporter.class)
        .forEach(reporter -> facts.putAll(reporter.describe()));
    facts.put(
        "libraries",
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(entry -> entry.endsWith(".jar"))
            .map(entry -> new File(entry).getName().replaceFirst("\\.jar$", ""))
            .sorted()
            .collect(Collectors.joining(", ")));
    return facts;
  }

  private static Stream<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1).stream();
    } catch (IOException notLinux) {
      return Stream.empty();
    }
  }
}
