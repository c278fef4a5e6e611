package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphalign.api.Plugins;

/** The {@code --plugins} flag, which commands share as a {@code @ParametersDelegate}. */
final class PluginOptions {
  // A resident JVM runs thousands of commands.
  private static final Supplier<Plugins> BUILT_IN = Suppliers.memoize(Plugins::load);

  @Parameter(
      names = "--plugins",
      splitter = Verbatim.class,
      description = "DIR  A folder of plugin jars. May be repeated.")
  private List<String> folders = new ArrayList<>();

  List<Path> folders() {
    return folders.stream().map(folder -> Path.of(folder).toAbsolutePath()).toList();
  }

  /** Finds the plugins, with a notice for each that had to be left out. */
  Plugins load(Terminal terminal) {
    Plugins.Builder search = Plugins.builder();
    folders().forEach(search::folder);
    Plugins plugins = folders.isEmpty() ? BUILT_IN.get() : search.build();
    plugins.problems().forEach(terminal::notice);
    return plugins;
  }
}
