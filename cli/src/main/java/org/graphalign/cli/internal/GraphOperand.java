package org.graphalign.cli.internal;

import com.beust.jcommander.ParametersDelegate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.formats.internal.graph.GraphFile;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.pairs.internal.catalogue.Catalogue;
import org.graphalign.pairs.internal.catalogue.Provenance;

/** Reads the graph that an operand names: a file, or else a dataset of the catalogue. */
final class GraphOperand {
  final DeclaredFlags reading = new DeclaredFlags(List.of(ReadOptions.OPTIONS));

  @ParametersDelegate private CatalogueFlags catalogueFlags = new CatalogueFlags();

  private String datasetName = "";

  Path locate(String operand, Terminal terminal) {
    Path file = Bundle.path(operand);

    if (Files.isRegularFile(file)) {
      return file;
    }
    datasetName = operand;
    Catalogue catalogue = catalogueFlags.open(terminal);
    return catalogue.names().contains(operand)
        ? catalogue.fetch(operand)
        : catalogue.find(operand).orElse(file);
  }

  GraphFile read(Path file, Terminal terminal) {
    Provenance found = Provenance.of(datasetName, file, reading.values(), terminal::notice);
    GraphFile read = GraphFiles.read(file, ReadOptions.parse(found.reading(), List.of(file)));
    read.notices().forEach(terminal::notice);
    return read;
  }
}
