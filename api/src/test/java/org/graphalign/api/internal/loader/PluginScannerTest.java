package org.graphalign.api.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.InputException;
import org.graphalign.api.MetricProvider;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginScannerTest {
  private static final String GUAVA_CLASS = "com.google.common.base.Strings";
  private static final String[] PLUGIN = {"p/", "META-INF/"};

  @TempDir Path scratch;
  private Path folder;

  @BeforeEach
  void chooseFolder() {
    folder = scratch.resolve("my plugins #1");
  }

  private TestJar jar() throws IOException {
    return new TestJar(scratch);
  }

  private TestJar withLibrary(String id, String type, int version) throws IOException {
    String name = type.substring(type.lastIndexOf('.') + 1);
    return jar()
        .source(
            type,
            "public class " + name + " { public static int version() { return " + version + "; } }")
        .metric(id, type + ".version()");
  }

  private Plugins load() {
    return Plugins.builder().folder(folder).folder(folder.resolve(".")).build();
  }

  private static double value(Plugins plugins, String id) {
    return plugins.create(PluginKind.METRIC, id).measure(null).orElseThrow();
  }

  @Test
  void eachPluginGetsItsOwnVersionOfOurLibraries() throws IOException {
    withLibrary("inside", GUAVA_CLASS, 1).write(folder.resolve("inside.jar"));
    withLibrary("beside", GUAVA_CLASS, 2)
        .write(folder.resolve("beside.jar"), PLUGIN)
        .write(folder.resolve("beside-sources.jar"), "META-INF/")
        .write(folder.resolve("original-beside.jar"), PLUGIN)
        .write(folder.resolve("guava.jar"), "com/");
    withLibrary("apart", GUAVA_CLASS, 3)
        .write(folder.resolve("apart/apart.jar"), PLUGIN)
        .write(folder.resolve("apart/lib/guava.jar"), "com/");

    Plugins plugins = load();

    assertThat(plugins.problems()).isEmpty();
    assertThat(Stream.of("inside", "beside", "apart").map(id -> value(plugins, id)))
        .containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void bundledCopiesOfWhatCrossesTheApiAreIgnored() throws IOException {
    jar()
        .metric(
            "fat",
            "NamedGraph.of(Graph.builder(2).build(), java.util.List.of(1, 2)).toJGraphT().vertexSet().size()")
        .copy(MetricProvider.class)
        .copy(org.jgrapht.Graph.class)
        .write(folder.resolve("fat.jar"));

    assertThat(value(load(), "fat")).isEqualTo(2);
  }

  @Test
  void aPluginRunsWithItsOwnContextLoader() throws IOException {
    ClassLoader ours = Thread.currentThread().getContextClassLoader();
    jar()
        .metric(
            "context",
            "Thread.currentThread().getContextClassLoader() == getClass().getClassLoader() ? 1 : 0")
        .write(folder.resolve("context.jar"));

    assertThat(value(load(), "context")).isEqualTo(1);
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(ours);
  }

  @Test
  void eachBadJarIsNamedAndTheRestWork() throws IOException {
    TestJar good =
        jar().metric("good", "7.5 + 1e10 - 10000000000L").write(folder.resolve("a-good.jar"));
    good.write(folder.resolve("b-twin.jar"));
    Files.writeString(folder.resolve("c-text.jar"), "<html>Not found</html>");
    jar().services("p.Absent").write(folder.resolve("d-misspelt.jar"));
    jar()
        .source(
            "org.graphalign.api.Mapping",
            "public class Mapping { public static int novel() { return 1; } }")
        .metric("newer", "Mapping.novel()")
        .write(folder.resolve("e-newer-method.jar"), PLUGIN);
    jar()
        .text("META-INF/services/org.graphalign.api.NovelProvider", "p.Mine")
        .write(folder.resolve("f-newer-kind.jar"));
    jar().metric("no valid id", "0").write(folder.resolve("g-throws.jar"));
    good.bytes("p/Mine.class")[7] = 127;
    good.write(folder.resolve("h-newer-java.jar"));
    good.text("p/Mine.class", "no class at all").write(folder.resolve("i-damaged.jar"));
    jar().metric("second", "2").services("p.Absent\np.Mine").write(folder.resolve("j-half.jar"));

    Plugins plugins = load();

    Map<String, String> reasons =
        Map.of(
            "b-twin.jar", "a-good.jar has that id already",
            "c-text.jar", "no readable jar",
            "d-misspelt.jar", "p.Absent not found",
            "f-newer-kind.jar", "another API: it uses org.graphalign.api.NovelProvider",
            "g-throws.jar", "is no valid id",
            "h-newer-java.jar", "newer Java",
            "i-damaged.jar", "a class file is damaged",
            "j-half.jar", "p.Absent not found");
    assertThat(plugins.problems()).hasSameSizeAs(reasons.keySet());
    reasons.forEach(
        (jar, reason) ->
            assertThat(plugins.problems())
                .anySatisfy(problem -> assertThat(problem).contains(jar, reason)));
    assertThat(plugins.providers(PluginKind.METRIC)).hasSize(3);
    assertThatThrownBy(() -> value(plugins, "newer"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "e-newer-method.jar", "another API", "org.graphalign.api.Mapping.novel");
    assertThat(value(plugins, "good")).isEqualTo(7.5);
    assertThat(value(plugins, "second")).isEqualTo(2);
  }

  @Test
  void askingForAPluginThatCouldNotBeLoadedGivesTheCause() throws IOException {
    Path jar = folder.resolve("mine.jar");
    jar()
        .source(
            "p.Mine",
            """
            public class Mine implements AlignerProvider {
              static final Parameter<Integer> LENGTH = Parameter.integer("length", 0, "").atLeast(1);
              public Descriptor descriptor() { return Descriptor.builder("mine", "Test.").build(); }
              public Class<? extends Aligner> implementation() { return Aligner.class; }
            }
            """)
        .text("META-INF/services/" + AlignerProvider.class.getName(), "p.Mine")
        .write(jar);
    ClassLoader ours = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader classPath = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ours)) {
      Thread.currentThread().setContextClassLoader(classPath);

      assertThatThrownBy(() -> GraphAlign.using("mine"))
          .hasMessageContainingAll("there is no aligner 'mine'", "the default of 'length'")
          .hasStackTraceContaining("p.Mine.<clinit>");
      // The JVM runs a class's initialiser once, and words its failure differently after that.
      assertThatThrownBy(() -> GraphAlign.using("mine"))
          .hasMessageContaining("loading it threw")
          .hasMessageNotContaining("needs the class");
      assertThatThrownBy(() -> Plugins.load().provider(PluginKind.METRIC, "other"))
          .hasMessageNotContaining("left out");
    } finally {
      Thread.currentThread().setContextClassLoader(ours);
    }
  }

  @Test
  void aForgottenServiceFileIsPointedOut() throws IOException {
    jar().text("p/Mine.class", "").write(folder.resolve("mine.jar"));

    assertThat(load().problems())
        .singleElement()
        .asString()
        .contains("mine.jar", "META-INF/services/");
  }
}
