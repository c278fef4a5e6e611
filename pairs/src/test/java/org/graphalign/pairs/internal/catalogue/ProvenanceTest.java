package org.graphalign.pairs.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProvenanceTest {
  private static final Path DATA = Path.of(System.getProperty("graphalign.shared", ""), "datasets");

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Provenance of(String name, List<String> lines) throws IOException {
    return Provenance.of(
        name, Files.write(folder.resolve(name + ".txt"), lines), Map.of(), notices::add);
  }

  private static Path published(String file) {
    assumeTrue(Files.isDirectory(DATA), "../shared is absent");
    return DATA.resolve(file);
  }

  private static List<String> renamedEdges(String file) {
    List<String> lines = new ArrayList<>(List.of("source,target"));
    GraphFiles.read(published(file))
        .graph()
        .forEachEdge((u, v, edge) -> lines.add(1, "n" + v + ",n" + u));
    return lines;
  }

  @ParameterizedTest
  @ValueSource(strings = {"arenas", "douban"})
  void aNameAloneEarnsNoCitation(String name) throws IOException {
    assertThat(of(name, List.of("1 2", "2 3", "3 4", "4 5")).citations()).isEmpty();
    assertThat(notices).singleElement().asString().contains("is not the catalogue's '" + name);
  }

  @Test
  void neitherDoesTheRightSize() throws IOException {
    List<String> ring =
        IntStream.range(0, 5451).mapToObj(k -> k % 1133 + " " + (k + 1 + k / 1133) % 1133).toList();
    assertThat(of("arenas", ring).citations()).isEmpty();
    assertThat(GraphFiles.read(folder.resolve("arenas.txt")).graph())
        .extracting(Graph::nodeCount, Graph::edgeCount)
        .containsExactly(1133, 5451);
  }

  @Test
  void theUsersOwnGraphKeepsItsSigns() throws IOException {
    Provenance found = of("ppi", List.of("source target weight", "a b -1", "b c 1"));
    assertThat(
            GraphFiles.read(folder.resolve("ppi.txt"), ReadOptions.parse(found.reading()))
                .graph()
                .arcs()
                .isSigned())
        .isTrue();
  }

  @Test
  void aNameOutsideTheCatalogueNeedsNoNotice() throws IOException {
    assertThat(of("mine", List.of("1 2"))).isEqualTo(new Provenance(Map.of(), List.of()));
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "arenas, arenas.mtx",
    "hamsterster, hamsterster.txt",
    "ppi, ppi.mat",
    "ppi, ppi-edges.txt",
    "facebook, facebook.txt",
    "celegans, celegans.txt",
    "euroroad, euroroad.txt",
    "netscience, netscience.txt"
  })
  void thePublishedGraphsAreCited(String name, String file) {
    assertThat(Provenance.of(name, published(file), Map.of(), notices::add).citations())
        .isNotEmpty();
    assertThat(notices).isEmpty();
  }

  @Test
  void theSameGraphIsCitedInAnyFormButNotWithAnEdgeMoved() throws IOException {
    List<String> lines = renamedEdges("arenas.mtx");
    assertThat(of("arenas", lines).citations()).hasSize(2);
    lines.set(lines.size() - 1, "n0,n1000");
    assertThat(of("arenas", lines).citations()).isEmpty();
  }

  @Test
  void hamsterstersCopiesMayDifferByAnEdge() throws IOException {
    List<String> lines = renamedEdges("hamsterster.txt");
    lines.add("n0,n2000");
    assertThat(of("hamsterster", lines).citations()).hasSize(1);
  }

  @Test
  void theCataloguesGraphsStaySimple() {
    Path file = Samples.write(folder, "ppi", "a a / a b / a b");
    assertThat(
            GraphFiles.read(file, ReadOptions.parse(Catalogue.reading("ppi", Map.of())))
                .graph()
                .hasArcs())
        .isFalse();
    assertThat(
            GraphFiles.read(file, ReadOptions.parse(Catalogue.reading("mine", Map.of())))
                .graph()
                .hasArcs())
        .isTrue();
  }
}
