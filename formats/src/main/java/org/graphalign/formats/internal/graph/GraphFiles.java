package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.layout.FileStart;
import org.graphalign.formats.internal.layout.ForeignLayouts;
import org.graphalign.formats.internal.packet.Packet;

/** Reads a graph from a file of any known format, plain or packed. */
public final class GraphFiles {
  private GraphFiles() {}

  public static GraphFile read(Path path) {
    return read(path, ReadOptions.DETECT);
  }

  /** Reads a graph. Whatever is wrong with the file is an {@link InputException}. */
  public static GraphFile read(Path path, ReadOptions options) {
    return InputFile.read(path, options.forGraph(), GraphFiles::parse);
  }

  private static GraphFile parse(InputFile file) throws IOException {
    if (Packet.recognises(file)) {
      return PacketGraph.read(file);
    }
    GraphCollector graph = new GraphCollector(file);
    Optional<Format> format = Format.of(file);
    if (format.isPresent()) {
      file.describe("format", format.get().id());
      format.get().reader().read(file, graph);
    } else {
      ForeignLayouts.refuse(file, FileStart.of(file));
      TableGraphs.read(file, graph, Optional.empty());
    }
    return graph.finish();
  }
}
