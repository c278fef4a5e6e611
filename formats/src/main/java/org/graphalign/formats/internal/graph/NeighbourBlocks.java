package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.FileStart;
import org.graphalign.formats.internal.layout.Layout;
import org.graphalign.formats.internal.table.Dictionaries;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Weights;

/**
 * Files in which a node's line is followed by a line for each neighbour: NetworkX's multiline
 * adjacency lists, and LGL.
 */
final class NeighbourBlocks {
  // NetworkX puts the time above its adjacency lists, and above nothing else.
  private static final Pattern STAMP = Pattern.compile("#.*+\\R# GMT \\w{3} \\w{3} ");
  private static final Pattern BRACES = Pattern.compile("(?m)[ \\t,]\\{.*}\\h*+$");
  private static final String NAME = "(\\(.*\\)|[^\\s,]++)";
  private static final Pattern MULTILINE_START =
      Pattern.compile(
          "(?:\\S.*[ \\t,]0\\h*+\\R)*+\\S.*[ \\t,][1-9]\\d*+\\h*+\\R"
              + NAME
              + "[ \\t,]\\{.*}\\h*+(\\R|\\z)");
  private static final Pattern DEGREE = Pattern.compile("(.+)[ \\t,](\\d{1,9})");
  private static final Pattern NEIGHBOUR = Pattern.compile("(.+?)(?:[ \\t,](\\{.*+))?");
  private static final Pattern LGL_LINE = Pattern.compile("(#\\h*+)?+(\\S++)(?:\\h++(\\S++))?");

  private NeighbourBlocks() {}

  static boolean isAdjacencyList(FileStart start) {
    return isStamped(start) || isMultiline(start);
  }

  private static boolean isStamped(FileStart start) {
    return STAMP.matcher(start.text()).lookingAt();
  }

  private static boolean isMultiline(FileStart start) {
    return start.startsWith(MULTILINE_START)
        || (isStamped(start) && BRACES.matcher(start.content()).find());
  }

  static void readAdjacencyList(InputFile file, GraphCollector graph) throws IOException {
    if (isMultiline(FileStart.of(file))) {
      readMultiline(file, graph);
    } else {
      TableGraphs.read(file, graph, Optional.of(Layout.Shape.ADJLIST));
    }
  }

  private static void readMultiline(InputFile file, GraphCollector graph) throws IOException {
    Weights weights = new Weights(file);
    int node = -1;
    int expected = 0;
    graph.list(GraphAssembler.Listing.UNDECLARED);
    for (TextCursor text = file.text(); text.nextLine(); ) {
      String line = text.text().strip();
      if (line.isEmpty() || (line.startsWith("#") && expected == 0)) {
        continue;
      }
      Matcher parts = (expected == 0 ? DEGREE : NEIGHBOUR).matcher(line);
      if (!parts.matches() || (expected > 0 && parts.group(2) == null)) {
        throw file.errorHere(
            "expected "
                + (expected == 0 ? "a node and its degree" : "a neighbour and its {}")
                + ", not "
                + Words.quote(line)
                + ". Correct it, or the degree above it.");
      } else if (expected == 0) {
        node = graph.node(parts.group(1));
        expected = Integer.parseInt(parts.group(2));
      } else {
        graph.setType(Dictionaries.entries(parts.group(2)));
        graph.edge(
            node,
            graph.node(parts.group(1)),
            weights.ofEdge(weights.plain(parts.group(2)), text.line()));
        expected--;
      }
    }
    if (expected > 0) {
      throw file.errorHere(
          "the file ends before the last node's neighbours do, so it is cut off. Copy it again.");
    }
    weights.finish();
  }

  /** Tells whether what look like comments are single names, which come again as neighbours. */
  static boolean isLgl(FileStart start) {
    List<String> lines =
        start.text().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    Set<String> heads = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    String head = "";
    // The last line may be cut short.
    for (String line : lines.subList(0, Math.max(0, lines.size() - 1))) {
      Matcher parts = LGL_LINE.matcher(line);
      if (!parts.matches()
          || (parts.group(3) != null
              && (parts.group(1) != null || !Numbers.isNumber(parts.group(3))))) {
        return false;
      } else if (parts.group(1) != null) {
        head = parts.group(2);
        heads.add(head);
      } else if (head.isEmpty()) {
        return false;
      } else if (!parts.group(2).equals(head)) {
        neighbours.add(parts.group(2));
      }
    }
    return heads.size() > 1
        && heads.stream().filter(neighbours::contains).count() > (heads.size() - 1) / 4
        && (heads.size() > 2 || heads.stream().noneMatch(Numbers::isNumber));
  }

  static void readLgl(InputFile file, GraphCollector graph) throws IOException {
    Weights weights = new Weights(file);
    int node = -1;
    for (TextCursor text = file.text(); text.nextLine(); ) {
      String line = text.text().strip();
      Matcher parts = LGL_LINE.matcher(line);
      if (line.isEmpty()) {
        continue;
      } else if (!parts.matches() || (parts.group(1) == null ? node < 0 : parts.group(3) != null)) {
        throw file.errorHere(
            "expected '# node', or below it a neighbour and at most a weight, not "
                + Words.quote(line)
                + ". Correct it, or give --format edges.");
      }
      if (parts.group(1) != null) {
        node = graph.node(parts.group(2));
      } else {
        graph.edge(
            node,
            graph.node(parts.group(2)),
            weights.ofEdge(Objects.requireNonNullElse(parts.group(3), ""), text.line()));
      }
    }
    weights.finish();
  }
}
