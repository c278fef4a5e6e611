package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.nio.file.Path;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;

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
    GraphCollector graph = new GraphCollector(file);
    Format format = Format.of(file).orElse(null);
    file.describe("format", format == null ? "" : format.id());
    switch (format == null ? Format.EDGES : format) {
      case MTX, SMAT, MAT, NPY ->
          MatrixGraphs.collect(file, Format.readMatrix(file).orElseThrow(), graph);
      case GRAPHML -> GraphMlReader.read(file, graph);
      case GML -> new GmlReader(file, graph).read();
      case DOT -> new DotReader(file, graph).read();
      case LEDA -> new LedaReader(file, graph).read();
      case PAJEK -> new PajekReader(file, graph).read();
      case DIMACS -> new DimacsReader(file, graph).read();
      case EDGES, ADJLIST, MATRIX, SIF -> TableGraphs.read(file, graph, format);
    }
    return graph.finish();
  }
}
