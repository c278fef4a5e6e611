package org.graphalign.pairs.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Candidates;
import org.graphalign.api.Mapping;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.graphalign.pairs.internal.LoadedPair;
import org.graphalign.pairs.internal.PairFiles;
import org.graphalign.pairs.internal.PairSpec;
import org.graphalign.pairs.internal.Truth;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Downloads each entry from a server on loopback that has copies of the published files. */
class PublishedFilesTest {
  @TempDir Path cache;
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.start();
    Path data = Samples.shared("datasets");
    for (String line :
        Files.readAllLines(data.resolve("addresses.tsv")).stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      server.createContext(
          URI.create(cells[1]).getPath(),
          exchange -> {
            try (exchange;
                InputStream stored = Files.newInputStream(data.resolve(cells[0]))) {
              byte[] body =
                  (cells[0].endsWith(".gz") ? new GZIPInputStream(stored) : stored).readAllBytes();
              exchange.sendResponseHeaders(200, body.length);
              exchange.getResponseBody().write(body);
            }
          });
    }
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Download onLoopback(Download file) {
    return new Download(
        file.fileName(),
        List.of(
            URI.create(
                "http://127.0.0.1:"
                    + server.getAddress().getPort()
                    + file.addresses().get(0).getRawPath())),
        file.sha256());
  }

  private Catalogue online(Entry entry) {
    return new Catalogue(
        List.of(entry),
        null,
        cache,
        new Downloader(
            Duration.ofSeconds(30), Duration.ofMinutes(1), Duration.ZERO, Map.of(), message -> {}));
  }

  @ParameterizedTest
  @CsvSource({"celegans, 453, 2025", "euroroad, 1174, 1417", "netscience, 379, 914"})
  void aGraphHasItsCounts(String name, int nodes, int edges) {
    Dataset graph =
        Contents.LISTED.graphs().stream()
            .filter(entry -> entry.name().equals(name))
            .findFirst()
            .orElseThrow();
    Path file =
        online(
                new Dataset(
                    name,
                    "",
                    "",
                    graph.cite(),
                    List.of(onLoopback(graph.downloads().get(0))),
                    graph.nodes(),
                    graph.edges(),
                    0,
                    graph.walks()))
            .fetch(name);

    assertThat(GraphFiles.read(file).graph())
        .extracting(read -> read.nodeCount(), read -> read.edgeCount())
        .containsExactly(nodes, edges);
  }

  /**
   * The counts are of the arcs in the source, in the target and between them, and of the
   * attributes.
   */
  @ParameterizedTest
  @CsvSource({
    "douban, 8164, 1511, 0, 1",
    "foursquare-twitter, 54233, 130575, 0, 0",
    "phone-email, 41191, 4628, 0, 0",
    "napabench-cg, 11987, 15987, 0, 0",
    "acm-dblp, 39561, 44808, 0, 0",
    "acm-dblp-attributed, 39561, 44808, 0, 17",
    "cora, 6334, 4542, 0, 1433",
    "dbp15k-zh-en, 70414, 95142, 0, 0",
    "dbp15k-fr-en, 105998, 115722, 0, 0",
    "srprs-fr-en, 36508, 33532, 0, 0",
    "worm-hermaphrodite, 821, 866, 1151, 0",
    "fly-larva, 10455, 10720, 11389, 0",
    "yeast-5, 8323, 8739, 0, 0",
    "yeast-10, 8323, 9155, 0, 0",
    "yeast-15, 8323, 9571, 0, 0",
    "yeast-20, 8323, 9987, 0, 0",
    "yeast-25, 8323, 10403, 0, 0",
    "high-school, 5818, 4654, 0, 0",
    "voles, 2322, 1879, 0, 0"
  })
  void aPairHasItsCounts(String name, int sourceArcs, int targetArcs, int between, int attributes) {
    RealPair entry =
        Contents.LISTED.pairs().stream()
            .filter(pair -> pair.name().equals(name))
            .findFirst()
            .orElseThrow();
    Map<String, String> keys =
        online(
                new RealPair(
                    name,
                    "",
                    "",
                    entry.cite(),
                    entry.size(),
                    entry.downloads().stream().map(this::onLoopback).toList(),
                    entry.layout()))
            .fetchPair(name);

    LoadedPair pair = PairFiles.load(PairSpec.parse(keys, cache));
    AlignmentProblem problem = pair.problem();
    Truth truth = pair.truth().orElseThrow();
    assertThat(
            new RealPair.Size(
                problem.source().nodeCount(),
                problem.target().nodeCount(),
                truth.mapping().matchedCount() + truth.absent()))
        .isEqualTo(entry.size());
    assertThat(truth.all().isPresent()).isEqualTo(name.equals("napabench-cg"));
    assertThat(problem.prior().map(Candidates::size)).isEqualTo(truth.all().map(any -> 18181));
    assertThat(
            List.of(
                problem.source().arcs().count(),
                problem.target().arcs().count(),
                problem.between().map(Arcs::count).orElse(0),
                problem.source().nodeAttributes().size()))
        .containsExactly(sourceArcs, targetArcs, between, attributes);
    assertThat(new Catalogue(Entry.all(), null, cache, null).fetchPair(name)).isEqualTo(keys);
    assertThat(
            new Catalogue(Entry.all(), Samples.shared("datasets"), cache.resolve("empty"), null)
                .fetchPair(name))
        .containsOnlyKeys(keys.keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "phone-email, 200",
    "douban, 223",
    "foursquare-twitter, 321",
    "acm-dblp, 1265",
    "cora, 541",
    "srprs-fr-en, 4500"
  })
  void aPublishedSplitIsAPartOfTheTruth(String name, int count) {
    Catalogue catalogue = new Catalogue(Entry.all(), Samples.shared("datasets"), cache, null);
    LoadedPair pair = PairFiles.load(PairSpec.parse(catalogue.fetchPublishedSplit(name), cache));
    Mapping truth = pair.truth().orElseThrow().mapping();
    Mapping known = pair.problem().knownPairs();
    assertThat(known.matchedCount()).isEqualTo(count);
    assertThat(
            IntStream.range(0, known.sourceCount())
                .filter(
                    node ->
                        known.partner(node) != Mapping.NONE
                            && known.partner(node) == truth.partner(node)))
        .hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"witvliet, sets/witvliet, .tsv, 8", "yeast, pairs/yeast, .txt, 6"})
  void aSetHasTheGraphsOfItsCopies(String name, String copies, String ending, int count) {
    RealSet set =
        Contents.LISTED.sets().stream()
            .filter(entry -> entry.name().equals(name))
            .findFirst()
            .orElseThrow();
    Catalogue catalogue =
        online(
            new RealSet(
                name,
                "",
                "",
                set.cite(),
                set.graphs(),
                set.synapses(),
                set.downloads().stream().map(this::onLoopback).toList()));
    ReadOptions reading = ReadOptions.parse(catalogue.readingOfSet(name));
    List<Path> files = catalogue.fetchSet(name);
    assertThat(files).hasSize(count);
    for (Path file : files) {
      Path copy =
          Samples.shared("datasets")
              .resolve(copies)
              .resolve(GraphFiles.stem(String.valueOf(file.getFileName())) + ending);
      assertThat(GraphFiles.read(file, reading).graph())
          .isEqualTo(GraphFiles.read(copy, reading).graph());
    }
  }
}
