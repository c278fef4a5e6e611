package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphalign.pairs.internal.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** The flags that say where a dataset of the catalogue may come from. */
final class CatalogueFlags {
  @Parameter(
      names = "--data-dir",
      description =
          "DIR  Where to look for datasets before downloading them, and for a config's files.")
  private @Nullable String dataDir;

  @Parameter(names = "--offline", description = "Download nothing.")
  private boolean offline;

  Catalogue open(Terminal terminal) {
    return Catalogue.standard(
        dataDir == null ? null : Path.of(dataDir), offline, terminal.err()::println);
  }

  List<Path> dataFolders() {
    return dataDir == null ? List.of() : List.of(Path.of(dataDir).toAbsolutePath());
  }

  /** Returns the flags for a command that runs in another folder. */
  List<String> asArguments() {
    List<String> arguments = new ArrayList<>();
    if (dataDir != null) {
      arguments.addAll(List.of("--data-dir", Path.of(dataDir).toAbsolutePath().toString()));
    }
    if (offline) {
      arguments.add("--offline");
    }
    return arguments;
  }
}
