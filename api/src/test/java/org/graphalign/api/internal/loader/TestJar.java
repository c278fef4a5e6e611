package org.graphalign.api.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.graphalign.api.MetricProvider;

/** Compiles sources into a jar whose classes the test's own class path lacks. */
final class TestJar {
  private final Path work;
  private final Map<String, byte[]> entries = new TreeMap<>();

  TestJar(Path scratch) throws IOException {
    work = Files.createTempDirectory(scratch, "build");
  }

  /** Adds a class, which sees those added before it in preference to the class path's. */
  TestJar source(String name, String body) throws IOException {
    int dot = name.lastIndexOf('.');
    Path file = work.resolve(name.substring(dot + 1) + ".java");
    Files.writeString(
        file, "package " + name.substring(0, dot) + "; import org.graphalign.api.*; " + body);
    String classPath = work + java.io.File.pathSeparator + System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    work.toString(),
                    file.toString()))
        .isZero();
    String entry = name.replace('.', '/') + ".class";
    entries.put(entry, Files.readAllBytes(work.resolve(entry)));
    return this;
  }

  /** Adds a metric {@code p.Mine}, whose value is a Java expression. */
  TestJar metric(String id, String value) throws IOException {
    return source(
            "p.Mine",
            """
            public class Mine implements MetricProvider, Metric {
              public Descriptor descriptor() { return Descriptor.builder("%s", "Test.").build(); }
              public Class<? extends Metric> implementation() { return Mine.class; }
              public java.util.OptionalDouble measure(Outcome outcome) {
                return java.util.OptionalDouble.of(%s);
              }
            }
            """
                .formatted(id, value))
        .services("p.Mine");
  }

  TestJar services(String lines) {
    return text("META-INF/services/" + MetricProvider.class.getName(), lines);
  }

  TestJar text(String entry, String content) {
    entries.put(entry, content.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  TestJar copy(Class<?> type) throws IOException {
    String entry = type.getName().replace('.', '/') + ".class";
    try (InputStream content = type.getResourceAsStream("/" + entry)) {
      entries.put(entry, content.readAllBytes());
    }
    return this;
  }

  byte[] bytes(String entry) {
    return entries.get(entry);
  }

  /** Writes the entries that start with one of the prefixes, or all if none is given. */
  TestJar write(Path file, String... prefixes) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (var entry : entries.entrySet()) {
        if (prefixes.length == 0 || Stream.of(prefixes).anyMatch(entry.getKey()::startsWith)) {
          jar.putNextEntry(new JarEntry(entry.getKey()));
          jar.write(entry.getValue());
        }
      }
    }
    return this;
  }
}
