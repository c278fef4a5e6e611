package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.graphalign.api.InputException;
import org.graphalign.view.internal.AlignmentView;
import org.graphalign.view.internal.overlay.Differences;
import org.jspecify.annotations.Nullable;

/** The flags that ask for files in which to look at an alignment. */
final class ViewFlags {
  @Parameter(
      names = "--report",
      description =
          "FILE  Write a page of HTML: the verdict, a picture, each pair's reasons, and what to check next.")
  private @Nullable String report;

  @Parameter(
      names = "--merged",
      description =
          "FILE  Write the union of the graphs as GraphML, for Cytoscape, Gephi or NetworkX.")
  private @Nullable String merged;

  @Parameter(
      names = "--differences",
      description = "FILE  Write the edges that only one graph has: TSV, or CSV by the extension.")
  private @Nullable String differences;

  private interface Content {
    void write(AlignmentView view, Writer out) throws IOException;
  }

  private record Request(String flag, @Nullable String name, Content content) {}

  /**
   * Checks the files before the work, and returns what writes them after it.
   *
   * @param mappingFile where {@code --out} writes, if anywhere
   */
  Consumer<AlignmentView> prepare(List<Path> inputs, @Nullable Path mappingFile) {
    Map<Path, String> taken = new HashMap<>();
    if (mappingFile != null) {
      taken.put(mappingFile.toAbsolutePath().normalize(), "--out");
    }
    List<Consumer<AlignmentView>> writers = new ArrayList<>();
    for (Request request : requests()) {
      if (request.name() != null) {
        OutputFile file =
            new OutputFile(claim(request.flag(), request.name(), taken), request.flag(), inputs);
        writers.add(view -> file.write(out -> request.content().write(view, out)));
      }
    }
    return view -> writers.forEach(writer -> writer.accept(view));
  }

  /** Returns how many candidates a node these files would list. */
  int candidateCount() {
    return report == null ? 0 : AlignmentView.CANDIDATES;
  }

  private List<Request> requests() {
    Differences format =
        differences != null && differences.toLowerCase(Locale.ROOT).endsWith(".csv")
            ? Differences.CSV
            : Differences.TSV;
    return List.of(
        new Request("--report", report, AlignmentView::writePage),
        new Request("--merged", merged, AlignmentView::writeMerged),
        new Request(
            "--differences", differences, (view, out) -> view.writeDifferences(format, out)));
  }

  private static Path claim(String flag, String name, Map<Path, String> taken) {
    if (name.equals("-")) {
      throw new InputException(flag + " cannot go to standard output. Give it the name of a file.");
    }
    Path path = Path.of(name);
    String other = taken.put(path.toAbsolutePath().normalize(), flag);
    if (other != null) {
      throw new InputException(
          path + ": both " + other + " and " + flag + " would write this file. Give each its own.");
    }
    return path;
  }
}
