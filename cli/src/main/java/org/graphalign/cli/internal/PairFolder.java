package org.graphalign.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.file.AtomicFile;
import org.graphalign.common.internal.file.FileSet;
import org.graphalign.common.internal.file.OwnFiles;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.write.EdgeListWriter;

/** The folder that a generated pair goes to. It is checked before the work. */
final class PairFolder {
  private static final String SOURCE = "source.tsv";
  private static final String TARGET = "target.tsv";
  private static final String TRUTH = "truth.tsv";
  private static final String SOURCE_TABLE = "source-attributes.tsv";
  private static final String TARGET_TABLE = "target-attributes.tsv";
  private static final List<String> ALL =
      List.of(SOURCE, TARGET, TRUTH, SOURCE_TABLE, TARGET_TABLE);

  private final Path folder;

  PairFolder(Path folder, boolean withAttributes, List<Path> inputs) {
    this.folder = folder;
    List<String> names = withAttributes ? ALL : List.of(SOURCE, TARGET, TRUTH);
    names.forEach(name -> OutputFile.check(folder.resolve(name), "--out", inputs));
    new OwnFiles(folder).requireReplaceable(names);
  }

  void write(
      NamedGraph<String> source, NamedGraph<String> target, Mapping truth, Terminal terminal) {
    Map<String, AtomicFile.Content<Writer>> files = new LinkedHashMap<>();
    files.put(SOURCE, out -> EdgeListWriter.writeGraph(source, out));
    files.put(TARGET, out -> EdgeListWriter.writeGraph(target, out));
    files.put(TRUTH, out -> EdgeListWriter.writePairs(source, target, truth, out));
    if (!source.graph().nodeAttributes().isEmpty()) {
      files.put(SOURCE_TABLE, out -> EdgeListWriter.writeNodeAttributes(source, out));
      files.put(TARGET_TABLE, out -> EdgeListWriter.writeNodeAttributes(target, out));
    }
    try {
      new FileSet(folder, ALL).replace(files);
    } catch (IOException failure) {
      throw OutputFile.unwritable(folder, failure);
    }
    for (String table : List.of(SOURCE_TABLE, TARGET_TABLE)) {
      if (files.containsKey(table)) {
        terminal.err().println("wrote " + table + " in " + folder);
      } else if (Files.exists(folder.resolve(table))) {
        terminal.notice(
            folder.resolve(table) + " is no part of this pair. It stays, since it is your own.");
      }
    }
    terminal
        .err()
        .println(
            "wrote %s (%s), %s (%s) and %s in %s"
                .formatted(
                    SOURCE, size(source.graph()), TARGET, size(target.graph()), TRUTH, folder));
  }

  private static String size(Graph graph) {
    return Words.count(graph.nodeCount(), "node") + ", " + Words.count(graph.edgeCount(), "edge");
  }
}
