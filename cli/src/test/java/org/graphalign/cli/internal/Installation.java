package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.evaluation.internal.lab.Waiting;

/** The real launcher over the classes under test, for tests that need processes of their own. */
final class Installation {
  static final Path ROOT =
      Path.of(System.getProperty("graphalign.root")).toAbsolutePath().normalize();

  private final Path home;

  record Result(int status, String out, String err) {}

  /** A process whose output goes to files. */
  record Started(Process process, Path out, Path err) {
    Result await() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(Waiting.LIMIT.toSeconds(), TimeUnit.SECONDS))
            .as("ends in time")
            .isTrue();
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
      }
    }
  }

  Installation(Path home) throws IOException {
    this.home = home;
    Files.createDirectories(home.resolve("bin"));
    Files.copy(
        ROOT.resolve("cli/src/main/dist/bin/graphalign"),
        launcher(),
        java.nio.file.StandardCopyOption.COPY_ATTRIBUTES);
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    new JarOutputStream(
            Files.newOutputStream(Files.createDirectories(home.resolve("lib")).resolve("all.jar")),
            manifest)
        .close();
  }

  Path launcher() {
    return home.resolve("bin/graphalign");
  }

  /** Returns the command that runs a lab's config from its folder. */
  List<String> sweep(String... flags) {
    List<String> command =
        new ArrayList<>(
            List.of(
                launcher().toString(),
                "run",
                "config.yaml",
                "--plugins",
                "plugins",
                "--out",
                "out"));
    command.addAll(List.of(flags));
    return command;
  }

  Started start(Path folder, List<String> command, Map<String, String> environment)
      throws IOException {
    Path out = Files.createTempFile(home, "out", "");
    Path err = Files.createTempFile(home, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put("GRAPHALIGN_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Dgraphalign.backend=ejml");
    builder.environment().putAll(environment);
    return new Started(builder.start(), out, err);
  }

  Result run(Path folder, List<String> command) throws IOException, InterruptedException {
    return start(folder, command, Map.of()).await();
  }
}
