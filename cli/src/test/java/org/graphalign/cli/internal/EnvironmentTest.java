package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphalign.cli.internal.Installation.Result;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class EnvironmentTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"LC_ALL,C", "LANG,xx_XX.UTF-8"})
  void aPathWithAccentsOpensInAnyLocale(String variable, String locale) throws Exception {
    Installation installation = new Installation(folder.resolve("home"));
    // The shell makes the name, since this JVM's own locale may not be able to.
    String script = "name=$(printf 'for\\303\\252t'); echo a b >$name; \"$0\" info $name; rm $name";
    Result result =
        installation
            .start(
                folder.resolve("home"),
                List.of("sh", "-c", script, installation.launcher().toString()),
                Map.of(variable, locale))
            .await();
    assertThat(result.out()).containsPattern("edges +1");
  }
}
