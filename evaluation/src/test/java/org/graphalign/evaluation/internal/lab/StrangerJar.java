package org.graphalign.evaluation.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a plugin whose classes are in its jar alone, as a stranger's are. */
public final class StrangerJar {
  private static final Path CLASSES = compile();

  private StrangerJar() {}

  private static Path compile() {
    Path source =
        Path.of(
            System.getProperty("graphalign.root"),
            "evaluation/src/test/java/org/graphalign/evaluation/internal/lab/Stranger.java.txt");
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "stranger");
      Path file = folder.resolve("Stranger.java");
      Files.copy(source, file);
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  messages,
                  messages,
                  "-proc:none",
                  "-cp",
                  System.getProperty("java.class.path"),
                  file.toString());
      assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
      return folder;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes the jar into a folder. Each version gives other bytes. */
  public static void write(Path folder, String version) throws IOException {
    try (JarOutputStream jar =
            new JarOutputStream(
                Files.newOutputStream(Files.createDirectories(folder).resolve("stranger.jar")));
        Stream<Path> files = Files.list(CLASSES)) {
      for (Path file : files.sorted().toList()) {
        add(jar, file.getFileName().toString(), Files.readAllBytes(file));
      }
      addServices(jar, "Aligner", "Stranger");
      addServices(jar, "Generator", "Stranger$Chain\nStranger$Clashing");
      addServices(jar, "Metric", "Stranger$Edges");
      add(jar, "version", version.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void addServices(JarOutputStream jar, String kind, String classes)
      throws IOException {
    add(
        jar,
        "META-INF/services/org.graphalign.api." + kind + "Provider",
        classes.getBytes(StandardCharsets.UTF_8));
  }

  private static void add(JarOutputStream jar, String name, byte[] content) throws IOException {
    JarEntry entry = new JarEntry(name);
    entry.setTime(0);
    jar.putNextEntry(entry);
    jar.write(content);
  }
}
