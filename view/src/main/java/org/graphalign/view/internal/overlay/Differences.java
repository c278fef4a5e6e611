package org.graphalign.view.internal.overlay;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.formats.internal.write.Cells;

/** The table of the edges that only one graph has. An end without a partner has an empty cell. */
public enum Differences {
  TSV("\t", Cells::tsv),
  CSV(",", Cells::csv);

  private final String separator;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method has no state.
  private final UnaryOperator<String> cell;

  Differences(String separator, UnaryOperator<String> cell) {
    this.separator = separator;
    this.cell = cell;
  }

  public void write(Overlay overlay, Writer out) throws IOException {
    out.write(row("source1", "source2", "target1", "target2", "in"));
    for (Iterator<Overlay.Edge> edges = overlay.edges().iterator(); edges.hasNext(); ) {
      Overlay.Edge edge = edges.next();
      if (edge.side() != Side.BOTH) {
        out.write(
            row(
                overlay.sourceName(edge.from()),
                overlay.sourceName(edge.to()),
                overlay.targetName(edge.from()),
                overlay.targetName(edge.to()),
                edge.side().word()));
      }
    }
  }

  private String row(String... cells) {
    return Stream.of(cells).map(cell).collect(Collectors.joining(separator, "", "\n"));
  }
}
