package org.graphalign.pairs.internal.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graphalign.api.Citation;
import org.graphalign.api.Graph;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;

/**
 * Whose graph a file holds that was found by a dataset's name: the catalogue's, or the user's own.
 *
 * @param reading the keys to read it with
 * @param citations none for the user's own
 */
public record Provenance(Map<String, String> reading, List<Citation> citations) {
  /** Reads the file, if the catalogue has that name, and says so if it holds another graph. */
  public static Provenance of(
      String name, Path file, Map<String, String> given, Consumer<String> notices) {
    if (name.isEmpty() || Entry.all().stream().noneMatch(entry -> entry.name().equals(name))) {
      return new Provenance(given, List.of());
    }
    Graph graph = GraphFiles.read(file, ReadOptions.parse(given, List.of(file))).graph();
    Map<String, String> reading = new TreeMap<>(Catalogue.reading(name, given));
    if (Contents.LISTED.graphs().stream()
        .anyMatch(known -> known.name().equals(name) && known.is(graph))) {
      return new Provenance(reading, Entry.citationsOf(name));
    }
    notices.accept(
        "%s is not the catalogue's '%s', so it is taken as your own graph, and no one is cited for it."
            .formatted(file.getFileName(), name));
    if (graph.hasArcs() && !given.containsKey("simple")) {
      // Said outright, since a pair's hash takes the papers' names for simple graphs.
      reading.replace("simple", "no");
    }
    return new Provenance(reading, List.of());
  }
}
