package org.graphalign.pairs.internal;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.api.Embedding;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Spellings;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.Layouts;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.packet.NodeColumns;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;

/**
 * Reads word2vec's text format: perhaps a line with the two sizes, then a name and its numbers on
 * each line.
 */
final class EmbeddingReader {
  private final InputFile file;
  private final NamedGraph<String> graph;
  private final Table table;
  private final Numbers numbers;
  private final FloatArrayList values = new FloatArrayList();
  // Where each node's vector stands among those that were read, or -1.
  private final int[] positions;
  private int found;
  private int dimension;

  private EmbeddingReader(InputFile file, NamedGraph<String> graph) throws IOException {
    this.file = file;
    this.graph = graph;
    table = Layouts.open(file, name -> Spellings.nodeOf(graph, name) >= 0);
    numbers = new Numbers(file);
    positions = Mapping.empty(graph.names().size(), 0).toArray();
  }

  static Embedding read(InputFile file, NamedGraph<String> graph) throws IOException {
    if (Packet.recognises(file)) {
      return NodeColumns.of(file, graph, Packet.read(file)).asEmbedding();
    }
    Optional<Entries> matrix = NodeMatrix.read(file);
    return matrix.isPresent()
        ? new NodeMatrix(file, matrix.get(), graph).asEmbedding()
        : new EmbeddingReader(file, graph).read();
  }

  private Embedding read() throws IOException {
    long promised = readTop();
    long rows = 0;
    for (; table.next(); rows++) {
      readVector(table.row());
    }
    numbers.finish();
    if (promised >= 0 && rows != promised) {
      throw file.error(
          table.sample().get(0).line(),
          "the header promises "
              + promised
              + " vectors, but there are "
              + rows
              + ". Check that the file is whole.");
    } else if (2 * found < positions.length) {
      throw file.error(
          "it has vectors for "
              + found
              + " of the graph's "
              + positions.length
              + " nodes, which have names like "
              + Words.quote(graph.names().get(0))
              + ". Check that it belongs to this graph, and that each line starts with a node's name.");
    } else if (found < positions.length) {
      file.notice(
          "there is no vector for "
              + Words.count(positions.length - found, "node")
              + ", such as "
              + Words.quote(
                  graph
                      .names()
                      .get(
                          IntStream.range(0, positions.length)
                              .filter(node -> positions[node] < 0)
                              .findFirst()
                              .orElseThrow()))
              + ". Each gets zeros.");
    }
    float[] ordered = new float[positions.length * dimension];
    for (int node = 0; node < positions.length; node++) {
      if (positions[node] >= 0) {
        values.getElements(positions[node] * dimension, ordered, node * dimension, dimension);
      }
    }
    return Embedding.of(positions.length, dimension, ordered);
  }

  /** Sets the dimension, and returns the number of vectors that the header promises, or -1. */
  private long readTop() throws IOException {
    List<SampleRow> sample = table.sample();
    int narrowest =
        sample.stream().skip(sample.size() > 1 ? 1 : 0).mapToInt(SampleRow::size).min().orElse(0);
    String first = sample.isEmpty() ? "" : String.join(" ", sample.get(0).cells());
    Matcher sizes = Pattern.compile("(\\d{1,15}) ([1-9]\\d{0,5})").matcher(first);
    if (sizes.matches() && (narrowest > 2 || sizes.group(2).equals("1"))) {
      dimension = Integer.parseInt(sizes.group(2));
      table.skip(1);
      return Long.parseLong(sizes.group(1));
    } else if (narrowest < 2) {
      throw file.error(
          "expected a name and its numbers on each line. Save the embedding in word2vec's text format.");
    }
    dimension =
        Math.max(
                narrowest,
                sample.get(0).size()
                    - (Numbers.isNumber(sample.get(0).cell(1)) ? 0 : sample.get(0).size()))
            - 1;
    table.skip(
        Spellings.nodeOf(graph, sample.get(0).cell(0)) < 0
                && sample.get(0).cells().stream().noneMatch(Numbers::isNumber)
            ? 1
            : 0);
    return -1;
  }

  private void readVector(Row row) {
    // A name may hold spaces, so the numbers are counted from the end.
    int start = row.size() - dimension;
    int node =
        start < 1
            ? -1
            : Spellings.nodeOf(
                graph,
                IntStream.range(0, start).mapToObj(row::cell).collect(Collectors.joining(" ")));
    if (start < 1 || (node < 0 && start > 1 && Numbers.isNumber(row.cell(start - 1)))) {
      throw file.errorHere(
          "expected a name and "
              + Words.count(dimension, "number")
              + ", but there are "
              + (row.size() - 1)
              + ". Check that the file is whole.");
    } else if (node < 0) {
      return;
    } else if (positions[node] >= 0) {
      throw file.errorHere(
          Words.quote(graph.names().get(node)) + " already has a vector. Keep one of them.");
    }
    positions[node] = found++;
    for (int cell = start; cell < row.size(); cell++) {
      float value = (float) numbers.parse(row, cell);
      if (!Float.isFinite(value)) {
        throw file.errorHere(
            Words.quote(row.cell(cell))
                + " is not a finite number. Check the step that made the embedding.");
      }
      values.add(value);
    }
  }
}
