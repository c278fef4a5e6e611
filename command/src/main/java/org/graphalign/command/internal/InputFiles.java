package org.graphalign.command.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;
import org.graphalign.api.Mapping;
import org.graphalign.api.SetAttribute;
import org.graphalign.api.internal.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * The files through which a program gets a problem. An input that the problem lacks is an empty
 * file.
 */
final class InputFiles {
  private static final CSVFormat TABLE =
      CSVFormat.RFC4180.builder().setDelimiter('\t').setRecordSeparator('\n').get();

  /** Writes one file's content. */
  @FunctionalInterface
  private interface Content {
    void write(AlignmentProblem problem, Writer out) throws IOException;
  }

  /** A placeholder for a file, and the inputs that a program gets through it. */
  private record Kind(String placeholder, Set<Input> inputs, Content content) {}

  private static final Set<Input> OF_ARCS =
      Stream.concat(Inputs.OF_ARCS.stream(), Stream.of(Input.WEIGHTS)).collect(Collectors.toSet());
  private static final Set<Input> OF_NODES = Set.of(Input.NODE_ATTRIBUTES, Input.NODE_SETS);
  private static final Set<Input> OF_EDGES = Set.of(Input.EDGE_ATTRIBUTES);
  private static final Set<Input> VECTORS = Set.of(Input.EMBEDDINGS);
  private static final List<Kind> KINDS =
      List.of(
          new Kind("source", Set.of(), (problem, out) -> edges(problem.source(), out)),
          new Kind("target", Set.of(), (problem, out) -> edges(problem.target(), out)),
          new Kind("known", Set.of(Input.KNOWN_PAIRS), InputFiles::known),
          new Kind("prior", Set.of(Input.PRIOR), InputFiles::prior),
          new Kind(
              "source-attributes", OF_NODES, (problem, out) -> nodeTable(problem.source(), out)),
          new Kind(
              "target-attributes", OF_NODES, (problem, out) -> nodeTable(problem.target(), out)),
          new Kind(
              "source-arcs",
              OF_ARCS,
              (problem, out) -> arcs(problem.source().arcs(), typeNames(problem), out)),
          new Kind(
              "target-arcs",
              OF_ARCS,
              (problem, out) -> arcs(problem.target().arcs(), typeNames(problem), out)),
          new Kind(
              "between",
              Set.of(Input.EDGES_BETWEEN),
              (problem, out) -> arcs(between(problem), typeNames(problem), out)),
          new Kind("types", Set.of(), InputFiles::types),
          new Kind(
              "source-edge-attributes",
              OF_EDGES,
              (problem, out) -> edgeTable(problem.source(), out)),
          new Kind(
              "target-edge-attributes",
              OF_EDGES,
              (problem, out) -> edgeTable(problem.target(), out)),
          new Kind(
              "source-embedding",
              VECTORS,
              (problem, out) -> vectors(problem.sourceEmbedding().orElse(null), out)),
          new Kind(
              "target-embedding",
              VECTORS,
              (problem, out) -> vectors(problem.targetEmbedding().orElse(null), out)));

  private InputFiles() {}

  static List<String> placeholders() {
    return KINDS.stream().map(Kind::placeholder).toList();
  }

  /** Returns all that a program can get. */
  static Input[] inputs() {
    return KINDS.stream().flatMap(kind -> kind.inputs().stream()).distinct().toArray(Input[]::new);
  }

  /** Writes the two edge lists, and the other files that the command line names. */
  static Map<String, Path> write(
      AlignmentProblem problem, CommandTemplate template, Scratch scratch) throws IOException {
    Map<String, Path> files = new HashMap<>();
    for (Kind kind : KINDS) {
      if (template.has(kind.placeholder())
          || List.of("source", "target").contains(kind.placeholder())) {
        Path file = scratch.file(kind.placeholder() + ".txt");
        try (Writer out = Files.newBufferedWriter(file)) {
          kind.content().write(problem, out);
        }
        files.put(kind.placeholder(), file);
      }
    }
    return files;
  }

  /** Returns a notice for each input of the problem that the command line does not pass on. */
  static List<String> unused(AlignmentProblem problem, CommandTemplate template) {
    Map<List<String>, Set<Input>> byPlaceholders = new LinkedHashMap<>();
    for (Input input : problem.inputs()) {
      List<String> carriers =
          KINDS.stream()
              .filter(kind -> kind.inputs().contains(input))
              .map(Kind::placeholder)
              .toList();
      if (!carriers.isEmpty() && carriers.stream().noneMatch(template::has)) {
        byPlaceholders.computeIfAbsent(carriers, first -> EnumSet.noneOf(Input.class)).add(input);
      }
    }
    return byPlaceholders.entrySet().stream()
        .map(
            unused ->
                "the program cannot use the "
                    + Inputs.words(unused.getValue())
                    + ", as its command line lacks {"
                    + String.join("} and {", unused.getKey())
                    + "}.")
        .toList();
  }

  private static void edges(Graph graph, Writer out) throws IOException {
    out.write("# nodes " + graph.nodeCount() + "\n");
    for (int u = 0; u < graph.nodeCount(); u++) {
      for (int v : graph.neighbors(u)) {
        if (u < v) {
          out.write(u + " " + v + "\n");
        }
      }
    }
  }

  private static void known(AlignmentProblem problem, Writer out) throws IOException {
    Mapping known = problem.knownPairs();
    for (int node = 0; node < known.sourceCount(); node++) {
      if (known.partner(node) != Mapping.NONE) {
        out.write(node + " " + known.partner(node) + "\n");
      }
    }
  }

  private static void prior(AlignmentProblem problem, Writer out) throws IOException {
    Candidates prior = problem.prior().orElse(null);
    for (int node = 0; prior != null && node < prior.sourceCount(); node++) {
      for (int rank = 0; rank < prior.count(node); rank++) {
        out.write(
            node + " " + prior.target(node, rank) + " " + number(prior.score(node, rank)) + "\n");
      }
    }
  }

  private static Arcs between(AlignmentProblem problem) {
    return problem.between().orElseGet(() -> Arcs.builder().build());
  }

  /** Returns the types of all the arcs, sorted, with an empty name for those that have none. */
  private static List<String> typeNames(AlignmentProblem problem) {
    return Stream.of(problem.source().arcs(), problem.target().arcs(), between(problem))
        .filter(arcs -> arcs.count() > 0)
        .flatMap(arcs -> arcs.typeNames().isEmpty() ? Stream.of("") : arcs.typeNames().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static void types(AlignmentProblem problem, Writer out) throws IOException {
    List<String> names = typeNames(problem);
    for (int type = 0; type < names.size() && !names.equals(List.of("")); type++) {
      row(Stream.of(Integer.toString(type), names.get(type)), out);
    }
  }

  private static void arcs(Arcs arcs, List<String> typeNames, Writer out) throws IOException {
    for (int arc = 0; arc < arcs.count(); arc++) {
      String rest =
          " "
              + number(arcs.weight(arc))
              + " "
              + Collections.binarySearch(typeNames, arcs.typeName(arc))
              + "\n";
      out.write(arcs.from(arc) + " " + arcs.to(arc) + rest);
      if (!arcs.isDirected() && arcs.from(arc) != arcs.to(arc)) {
        out.write(arcs.to(arc) + " " + arcs.from(arc) + rest);
      }
    }
  }

  private static void nodeTable(Graph graph, Writer out) throws IOException {
    List<Attribute> columns = graph.nodeAttributes();
    List<SetAttribute> sets = graph.nodeSets();
    if (columns.isEmpty() && sets.isEmpty()) {
      return;
    }
    row(
        joined(
            List.of("node"),
            columns.stream().map(Attribute::name),
            sets.stream().map(SetAttribute::name)),
        out);
    for (int index = 0; index < graph.nodeCount(); index++) {
      int node = index;
      row(
          joined(
              List.of(Integer.toString(node)),
              columns.stream().map(column -> cell(column, node)),
              sets.stream().map(column -> cell(column, node))),
          out);
    }
  }

  private static void edgeTable(Graph graph, Writer out) throws IOException {
    List<Attribute> columns = graph.edgeAttributes();
    if (columns.isEmpty()) {
      return;
    }
    List<Stream<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("from", "to"), columns.stream().map(Attribute::name)));
    graph.forEachEdge(
        (u, v, edge) ->
            rows.add(
                Stream.concat(
                    Stream.of(u, v).map(String::valueOf),
                    columns.stream().map(column -> cell(column, edge)))));
    for (Stream<String> cells : rows) {
      row(cells, out);
    }
  }

  private static void vectors(@Nullable Embedding embedding, Writer out) throws IOException {
    for (int node = 0; embedding != null && node < embedding.nodeCount(); node++) {
      float[] vector = embedding.vector(node);
      out.write(
          IntStream.range(0, vector.length)
              .mapToObj(at -> Float.toString(vector[at]))
              .collect(Collectors.joining(" ", "", "\n")));
    }
  }

  private static Stream<String> joined(
      List<String> first, Stream<String> second, Stream<String> third) {
    return Stream.concat(first.stream(), Stream.concat(second, third));
  }

  private static String cell(Attribute column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    return column.isCategorical()
        ? column.categories().get((int) column.value(row))
        : number(column.value(row));
  }

  private static String cell(SetAttribute column, int row) {
    return Arrays.stream(column.members(row))
        .mapToObj(column.labels()::get)
        .collect(Collectors.joining("|"));
  }

  private static void row(Stream<String> cells, Writer out) throws IOException {
    TABLE.printRecord(out, cells.toArray());
  }

  private static String number(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
