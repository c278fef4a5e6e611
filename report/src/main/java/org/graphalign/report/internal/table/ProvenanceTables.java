package org.graphalign.report.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.graphalign.report.internal.table.Table.Cell;
import org.graphalign.store.internal.HashedFile;
import org.graphalign.store.internal.Manifest;

/** What an experiment's results depend on, beside its config. */
public final class ProvenanceTables {
  private ProvenanceTables() {}

  public static List<Table> of(Manifest manifest) {
    List<List<Cell>> environment =
        manifest.environment().entrySet().stream()
            .filter(entry -> !entry.getKey().equals("host"))
            .map(entry -> Table.row(entry.getKey(), entry.getValue()))
            .toList();
    return Stream.of(
            new Table("Environment", List.of("Environment", "Value"), 2, environment),
            files("Dataset", manifest.inputs()),
            files("Code", manifest.code()))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static Table files(String title, List<HashedFile> files) {
    return new Table(
        title,
        List.of(title, "File", "SHA-256"),
        3,
        files.stream().map(file -> Table.row(file.usedBy(), file.path(), file.sha256())).toList());
  }
}
