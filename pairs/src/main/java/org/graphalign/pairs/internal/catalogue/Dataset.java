package org.graphalign.pairs.internal.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.graph.GraphFiles;

/**
 * A graph that can be downloaded, with what a download must hold.
 *
 * @param edgeSlack by how many edges known copies differ
 * @param walks the number of its walks of five steps, which is the same in every format and under
 *     any names, and changes with nearly any edge
 */
record Dataset(
    String name,
    String description,
    String credit,
    Download download,
    int nodes,
    int edges,
    int edgeSlack,
    long walks)
    implements Entry {
  private static final int STEPS = 5;
  // The most that one edge adds to the walks of Hamsterster, whose copies differ by one.
  private static final double WALKS_PER_EDGE = 0.003;

  /** The four graphs of the CONE-Align paper, and three of the EDBT 2023 comparison. */
  static final List<Dataset> ALL =
      List.of(
          new Dataset(
              "arenas",
              "E-mail at the University Rovira i Virgili",
              "Guimera et al. 2003, through KONECT",
              Download.of(
                  "arenas.tar.bz2",
                  "http://konect.cc/files/download.tsv.arenas-email.tar.bz2",
                  null),
              1133,
              5451,
              0,
              1_613_221_586L),
          new Dataset(
              "hamsterster",
              "Friends and family on hamsterster.com",
              "KONECT",
              Download.of(
                  "hamsterster.tar.bz2",
                  "http://konect.cc/files/download.tsv.petster-hamster.tar.bz2",
                  null),
              2426,
              16631,
              1,
              148_955_256_852L),
          new Dataset(
              "ppi",
              "Human protein interactions",
              "BioGRID, as prepared by Grover and Leskovec 2016",
              Download.of("ppi.mat", "https://snap.stanford.edu/node2vec/Homo_sapiens.mat", null),
              3890,
              37845,
              0,
              2_311_589_409_582L),
          new Dataset(
              "facebook",
              "Friendships in ten ego networks",
              "McAuley and Leskovec 2012, through SNAP",
              Download.of(
                  "facebook.txt.gz",
                  "https://snap.stanford.edu/data/facebook_combined.txt.gz",
                  "125e84db872eeba443d270c70315c256b0af43a502fcfe51f50621166ad035d7"),
              4039,
              88234,
              0,
              40_619_210_766_448L),
          new Dataset(
              "celegans",
              "The metabolism of C. elegans",
              "Duch and Arenas 2005",
              Download.of(
                  "celegans.txt",
                  RealPairs.FUGAL + "real/bio-celegans/bio-celegans.txt",
                  "acd24b175555cf0e83d572d360737069d422b1a5e11cde27760c6d111303aea9"),
              453,
              2025,
              0,
              2_443_169_124L),
          new Dataset(
              "euroroad",
              "Roads between European cities",
              "Subelj and Bajec 2011",
              Download.of(
                  "euroroad.txt",
                  RealPairs.FUGAL + "real/inf-euroroad/inf-euroroad.txt",
                  "2d790db744af3ea804c6fabe63572ea11a65965a79f3b97e80816e2a6c984b17"),
              1174,
              1417,
              0,
              302_798L),
          new Dataset(
              "netscience",
              "Co-authors in network science",
              "Newman 2006",
              Download.of(
                  "netscience.txt",
                  RealPairs.FUGAL + "real/ca-netscience/ca-netscience.txt",
                  "f1e4f6a38e75f5cee4d2c330441a0a1254b2a6c8a2e613020a7ba257fd061d7d"),
              379,
              914,
              0,
              8_288_708L));

  @Override
  public String summary() {
    return description + ": " + nodes + " nodes, " + edges + " edges. Credit: " + credit + ".";
  }

  @Override
  public List<Download> downloads() {
    return List.of(download);
  }

  /** Tells whether a graph is this one, but for nodes without edges, which some formats lose. */
  boolean is(Graph graph) {
    return graph.nodeCount() <= nodes
        && Math.abs(graph.edgeCount() - edges) <= edgeSlack
        && Math.abs(walksIn(graph) - walks) <= edgeSlack * WALKS_PER_EDGE * walks;
  }

  private static long walksIn(Graph graph) {
    long[] ending = new long[graph.nodeCount()];
    Arrays.fill(ending, 1);
    for (int step = 0; step < STEPS; step++) {
      long[] before = ending.clone();
      Arrays.setAll(
          ending, node -> Arrays.stream(graph.neighbors(node)).mapToLong(v -> before[v]).sum());
    }
    return Arrays.stream(ending).sum();
  }

  void verify(Path file) throws IOException {
    Graph graph;
    try {
      graph = GraphFiles.read(file).graph();
    } catch (InputException e) {
      throw new IOException("what came is no graph", e);
    }
    if (graph.nodeCount() != nodes || Math.abs(graph.edgeCount() - edges) > edgeSlack) {
      throw new IOException(
          "what came has "
              + graph.nodeCount()
              + " nodes and "
              + graph.edgeCount()
              + " edges, not "
              + nodes
              + " and "
              + edges);
    }
  }
}
