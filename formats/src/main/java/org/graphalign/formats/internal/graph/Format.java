package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.FileStart;
import org.graphalign.formats.internal.layout.Layout;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.matrix.MatReader;
import org.graphalign.formats.internal.matrix.NumPyReader;
import org.graphalign.formats.internal.matrix.TextMatrixReader;

/**
 * The formats of graph files: what each is called, how it shows, and who reads it. The help of
 * {@code --format} and the manual's table follow from this list. Content is tried in its order.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Format {
  EDGES(
      "csv tsv txt el xlsx",
      "edgelist",
      "an edge on each row",
      "as written",
      start -> false,
      TableGraphs.reader(Layout.Shape.EDGES)),
  TRIPLES(
      "",
      "",
      "head, relation and tail on each row",
      "as written",
      start -> false,
      TableGraphs.reader(Layout.Shape.TRIPLES)),
  SIF(
      "sif",
      "",
      "Cytoscape's simple interactions",
      "as written",
      start -> false,
      TableGraphs.reader(Layout.Shape.SIF)),
  MATRIX(
      "",
      "",
      "an adjacency matrix in full",
      "its headings, else rows from 0",
      start -> false,
      TableGraphs.reader(Layout.Shape.MATRIX)),
  MAT("mat", "", "MATLAB, versions 5 to 7", "rows from 1", start -> false, MatrixGraphs::read),
  NPY(
      "npy npz",
      "numpy",
      "NumPy's arrays, SciPy's sparse matrices",
      "rows from 0",
      start -> false,
      MatrixGraphs::read),
  MTX(
      "mtx",
      "matrix-market matrixmarket mm",
      "Matrix Market",
      "rows from 1",
      start -> TextMatrixReader.isMatrixMarket(start.text()),
      MatrixGraphs::read),
  TVE(
      "",
      "t-v-e gspan",
      "`t`, `v` and `e` lines, as for gSpan and subgraph matching",
      "the number",
      TveReader::recognises,
      TveReader::read),
  DIMACS(
      "dimacs",
      "",
      "DIMACS and PACE",
      "numbers from 1",
      start -> DimacsReader.recognises(start.text()),
      (file, graph) -> new DimacsReader(file, graph).read()),
  JSON(
      "json cyjs",
      "node-link",
      "node-link JSON, Cytoscape.js",
      "`id`; in Cytoscape's, `name`",
      JsonGraphReader::recognises,
      JsonGraphReader::read),
  NTRIPLES(
      "nt nq",
      "n-triples",
      "RDF's N-Triples and N-Quads",
      "the IRI",
      NTriplesReader::recognises,
      NTriplesReader::read),
  GRAPHML(
      "graphml xml",
      "",
      "GraphML",
      "`id`; from Cytoscape, yEd or igraph, the name or label",
      XmlGraphReader::recognises,
      XmlGraphReader::read),
  GEXF("gexf", "", "Gephi's GEXF", "`label`, else `id`", start -> false, XmlGraphReader::read),
  XGMML(
      "xgmml",
      "",
      "Cytoscape's XGMML",
      "`label` or `name`, else `id`",
      start -> false,
      XmlGraphReader::read),
  LEDA(
      "gw",
      "",
      "LEDA and GraphWin",
      "the label, else the number",
      start -> start.content().startsWith("LEDA.GRAPH"),
      (file, graph) -> new LedaReader(file, graph).read()),
  PAJEK(
      "net paj",
      "",
      "Pajek's networks and projects",
      "the label, else the number",
      PajekReader::recognises,
      (file, graph) -> new PajekReader(file, graph).read()),
  GML(
      "gml",
      "",
      "GML",
      "`label` or `name`, else `id`",
      GmlReader::recognises,
      (file, graph) -> new GmlReader(file, graph).read()),
  DOT(
      "dot gv",
      "",
      "Graphviz",
      "the id",
      DotReader::recognises,
      (file, graph) -> new DotReader(file, graph).read()),
  SMAT(
      "smat",
      "",
      "sizes, then row, column and value",
      "rows from 0",
      start -> !start.extension().equals("mtx") && TextMatrixReader.isSmat(start.content()),
      MatrixGraphs::read),
  MITAB(
      "mitab",
      "psi-mitab",
      "PSI-MITAB",
      "the interactor's id",
      MitabReader::recognises,
      MitabReader::read),
  ADJLIST(
      "adjlist",
      "",
      "a node and its neighbours, on one line or several",
      "as written",
      NeighbourBlocks::isAdjacencyList,
      NeighbourBlocks::readAdjacencyList),
  LGL(
      "lgl",
      "",
      "Large Graph Layout",
      "as written",
      NeighbourBlocks::isLgl,
      NeighbourBlocks::readLgl),
  GLASGOW(
      "",
      "",
      "the CSV of the Glasgow subgraph solver",
      "as written",
      GlasgowReader::recognises,
      GlasgowReader::read);

  // These always show in their content, and their extensions have other uses too.
  private static final Set<Format> NEVER_BY_NAME =
      Set.of(EDGES, TRIPLES, MAT, PAJEK, JSON, NTRIPLES);

  /** Hands a file's nodes and edges to the collector. */
  @FunctionalInterface
  interface GraphReader {
    void read(InputFile file, GraphCollector graph) throws IOException;
  }

  private final String extensions;
  private final String aliases;
  private final String summary;
  private final String nodeNames;
  private final Predicate<FileStart> shows;
  private final GraphReader reader;

  Format(
      String extensions,
      String aliases,
      String summary,
      String nodeNames,
      Predicate<FileStart> shows,
      GraphReader reader) {
    this.extensions = extensions;
    this.aliases = aliases;
    this.summary = summary;
    this.nodeNames = nodeNames;
    this.shows = shows;
    this.reader = reader;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> ids() {
    return Stream.of(values()).map(Format::id).toList();
  }

  GraphReader reader() {
    return reader;
  }

  /** Returns the format's row of the table in the manual. */
  String manualRow() {
    return String.join(
        " | ",
        "| `" + id() + "`",
        summary,
        extensions.replaceAll("\\w+", "`.$0`"),
        nodeNames + " |");
  }

  private static Optional<Format> called(String word) {
    return Stream.of(values())
        .filter(
            format ->
                !word.isEmpty()
                    && String.join(" ", "", format.id(), format.extensions, format.aliases, "")
                        .contains(" " + word + " "))
        .findFirst();
  }

  /** Tells whether files with this extension hold graphs. */
  public static boolean isExtension(String extension) {
    return called(extension).isPresent();
  }

  /** Returns the format that the user calls so. */
  public static Format named(String name) {
    return called(name.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new InputException(
                    "there is no format '" + name + "'." + Suggestions.remedy(name, ids())));
  }

  /**
   * Goes by the user's word, then by the content, then by the name. Nothing is returned for a table
   * of unknown kind.
   */
  public static Optional<Format> of(InputFile file) throws IOException {
    if (file.options().format().isPresent()) {
      return file.options().format().map(Format::named);
    } else if (isBinary(file)) {
      return Optional.of(MatReader.recognises(file) ? MAT : NPY);
    }
    FileStart start = FileStart.of(file);
    return Stream.of(values())
        .filter(format -> format.shows.test(start))
        .findFirst()
        .or(() -> called(file.extension()).filter(format -> !NEVER_BY_NAME.contains(format)));
  }

  /** Tells whether the file is MATLAB's or NumPy's, and so no text. */
  public static boolean isBinary(InputFile file) {
    return MatReader.recognises(file) || NumPyReader.recognises(file);
  }

  /** Reads the file's numbers, unchecked, if it is in one of the formats of matrices. */
  public static Optional<Entries> readMatrix(InputFile file) throws IOException {
    return Optional.ofNullable(
        switch (of(file).orElse(EDGES)) {
          case MTX -> TextMatrixReader.matrixMarket(file);
          case SMAT -> TextMatrixReader.smat(file);
          case MAT -> MatReader.read(file);
          case NPY -> NumPyReader.read(file);
          default -> null;
        });
  }

  /** Refuses XML and JSON where a table is expected. */
  public static void refuseMarkup(InputFile file) throws IOException {
    FileStart start = FileStart.of(file);
    if (JSON.shows.test(start) || GRAPHML.shows.test(start)) {
      throw file.error(
          "this is "
              + (JSON.shows.test(start) ? "JSON" : "XML")
              + ", but a table is expected here. Save it as CSV.");
    }
  }
}
