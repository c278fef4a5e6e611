package org.graphalign.pairs.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.layout.ColumnChooser;
import org.graphalign.formats.internal.layout.Layout;
import org.graphalign.formats.internal.layout.Layouts;
import org.graphalign.formats.internal.table.Header;

/**
 * What the columns of a table are for. Python asks this of a data frame's first rows, so that a
 * frame is understood as its CSV would be. A role that no column has is -1.
 *
 * @param settings those of the packet in which the whole table is to be sent
 */
public record TableRoles(
    int source, int target, int weight, int type, int direction, Map<String, String> settings) {
  /**
   * Reads the first rows as TSV.
   *
   * @param content "edges", "prior", or another word for other pairs
   */
  public static TableRoles of(
      Path path, String content, Map<String, String> options, Consumer<String> notices) {
    ReadOptions reading =
        ReadOptions.parse(options)
            .with("separator", "tab")
            .with("format", "edges")
            .with("comments", "none")
            .with("decimal", "point");
    return InputFile.read(
        path,
        reading,
        notices,
        file ->
            switch (content) {
              case "edges" -> ofEdges(file);
              case "prior" -> ofPrior(file, options.getOrDefault("prior-values", ""));
              default ->
                  ofPairs(
                      ColumnChooser.ofPairs(file, Layouts.open(file, name -> false), name -> false),
                      Map.of());
            });
  }

  private static TableRoles ofEdges(InputFile file) throws IOException {
    Layout layout =
        Layouts.of(file, Layouts.open(file, name -> false), Optional.of(Layout.Shape.EDGES));
    layout.remarks().forEach(file::notice);
    Header header = layout.header();
    return new TableRoles(
        header.source(),
        header.target(),
        header.weight(),
        header.type(),
        layout.direction(),
        Map.of("listing", layout.isDirected() ? "arcs" : "edges"));
  }

  private static TableRoles ofPrior(InputFile file, String asked) throws IOException {
    PriorColumns columns =
        PriorColumns.of(file, Layouts.open(file, name -> false), name -> false, List.of(), asked);
    Map<String, String> settings = new HashMap<>(Map.of("values", columns.values()));
    if (columns.isSearch()) {
      settings.put("search", "yes");
    }
    return ofPairs(columns.header(), settings);
  }

  private static TableRoles ofPairs(Header header, Map<String, String> settings) {
    return new TableRoles(header.source(), header.target(), header.weight(), -1, -1, settings);
  }
}
