package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.FileStart;

/**
 * Reads the CSV of the Glasgow subgraph solver: "a,b" is an edge and "a&gt;b" an arc, each with an
 * optional label, and "a,,label" labels a node.
 */
final class GlasgowReader {
  private static final Pattern LINE = Pattern.compile("([^,>]++)([,>])([^,>]*+)(?:,([^,>]*+))?");
  // Enough to show that a file which goes on beyond its first lines has a label for every node.
  private static final int MANY_LABELS = 100;

  private GlasgowReader() {}

  /** Tells whether arrows join names that come again, or each node has a row with its label. */
  static boolean recognises(FileStart start) {
    List<Matcher> lines =
        start
            .wholeLines()
            .filter(line -> !line.isBlank())
            .map(line -> LINE.matcher(line.strip()))
            .toList();
    if (lines.isEmpty()
        || !lines.stream().allMatch(Matcher::matches)
        || start.content().contains("\t")) {
      return false;
    }
    List<Matcher> labels = lines.stream().filter(GlasgowReader::isLabel).toList();
    List<Matcher> arcs = lines.stream().filter(line -> line.group(2).equals(">")).toList();
    Set<String> labelled = names(labels, 1);
    Set<String> ends = new HashSet<>(names(lines, 1));
    ends.addAll(names(lines, 3));
    return (!arcs.isEmpty()
            && arcs.size() + labels.size() == lines.size()
            && ends.size() < 2 * arcs.size() + labels.size())
        || (labelled.size() == labels.size()
            && (labelled.equals(ends) || labels.size() > MANY_LABELS));
  }

  private static Set<String> names(List<Matcher> lines, int group) {
    return lines.stream()
        .map(line -> line.group(group).strip())
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  private static boolean isLabel(Matcher line) {
    return line.group(3).isBlank() && line.group(4) != null && !line.group(4).isBlank();
  }

  static void read(InputFile file, GraphCollector graph) throws IOException {
    for (TextCursor text = file.text(); text.nextLine(); ) {
      if (text.text().isBlank() || text.text().startsWith("# ")) {
        continue;
      }
      Matcher line = LINE.matcher(text.text().strip());
      if (!line.matches()) {
        throw file.errorHere(
            "expected 'a,b', 'a>b' or 'a,,label', not "
                + Words.quote(text.text())
                + ". Correct it, or give --format edges.");
      }
      int node = graph.node(line.group(1).strip());
      if (isLabel(line)) {
        graph.label(node, line.group(4).strip());
      } else if (!line.group(3).isBlank()) {
        graph.setDirected(line.group(2).equals(">"));
        graph.setType(Objects.requireNonNullElse(line.group(4), "").strip());
        graph.edge(node, graph.node(line.group(3).strip()), 1);
      }
    }
    if (file.options().format().isEmpty()) {
      file.notice(
          "read as the Glasgow solver's CSV, in which a>b is an arc and a,,x a node's label. If it is a plain list, give --format edges.");
    }
  }
}
