package org.graphalign.report.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.report.internal.table.Section;
import org.graphalign.report.internal.table.Table;
import org.graphalign.store.internal.HashedFile;
import org.graphalign.store.internal.Json;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;

/**
 * Keeps the hosts' names and absolute paths out of what people pass on. They may stand anywhere in
 * a message or a command line, so they are found in the text, and a path becomes its base name.
 */
final class Redaction {
  private static final String SLASH = "[/\\\\]";
  private static final String WORD = "[^\\s/\\\\'\"`<>|:;,=(){}\\[\\]]++";

  /** A space ends a path, unless the folder's name goes on as "Program Files" does. */
  private static final String FOLDER = WORD + "(?: \\p{Lu}" + WORD + ")*+" + SLASH + "++";

  /** A slash within a word, a URL or a relative path starts nothing, but it does in "-I/usr". */
  private static final String START = "(?:(?<![\\p{L}\\p{N}_.~/\\\\})*%])|(?<=\\s-\\p{Alpha}))";

  private static final String ROOT =
      "(?:file:/++|\\p{Alpha}:" + SLASH + "++|(?:(?<!:)//|/|\\\\{2,})(?=" + FOLDER + "))";
  private static final Pattern JSON_STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

  private final Pattern path;
  private final Pattern host;

  Redaction(Results results) {
    String start = "(?:" + anyOf(knownPaths(results)) + SLASH + "*+|" + ROOT + ")";
    path = Pattern.compile(START + start + "(?:" + FOLDER + ")*+(?:" + WORD + ")?");
    host = Pattern.compile(asWord(anyOf(hosts(results)) + "(?:\\.[\\w-]+)*"));
  }

  /** Returns the paths that the results name, and the folders above, whatever is in their names. */
  private static Stream<String> knownPaths(Results results) {
    Stream<String> files =
        results.manifests().stream()
            .flatMap(
                manifest ->
                    Stream.concat(
                        Stream.of(manifest.configFile()),
                        Stream.concat(manifest.inputs().stream(), manifest.code().stream())
                            .map(HashedFile::path)));
    Stream<String> folders =
        results.runs().stream().map(run -> run.folder().toAbsolutePath().toString()).distinct();
    Pattern endOfName = Pattern.compile("(?<=[^/\\\\:])(?=" + SLASH + "|$)");
    return Stream.concat(files, folders)
        .filter(known -> known.matches("(?s)(\\p{Alpha}:)?" + SLASH + ".*"))
        .flatMap(
            known -> endOfName.matcher(known).results().map(end -> known.substring(0, end.end())));
  }

  /** A word that the user chose as a name stays, even if a host has it too. */
  private static Stream<String> hosts(Results results) {
    String chosen =
        results.runs().stream()
            .flatMap(run -> Stream.of(run.plan().dataset(), run.plan().aligner()))
            .distinct()
            .filter(name -> !name.matches("(?s).*[=/\\\\].*"))
            .collect(Collectors.joining(" "));
    return Stream.concat(
            results.manifests().stream()
                .map(manifest -> manifest.environment().getOrDefault("host", "")),
            results.runs().stream()
                .flatMap(run -> run.result().stream())
                .map(result -> result.conditions().host()))
        .distinct()
        .flatMap(name -> Stream.of(name, name.replaceFirst("\\..*", "")))
        .filter(name -> name.matches(".*\\p{L}.*|[\\d.]{7,}") && !name.equals("unknown"))
        .filter(name -> !Pattern.compile(asWord(Pattern.quote(name))).matcher(chosen).find());
  }

  /** Matches the longest of the texts, and nothing if there are none. */
  private static String anyOf(Stream<String> texts) {
    return texts
        .distinct()
        .sorted(Comparator.comparingInt(text -> -text.length()))
        .map(text -> Pattern.quote(text) + "|")
        .collect(Collectors.joining("", "(?:", "(?!))"));
  }

  private static String asWord(String pattern) {
    return "(?<![\\p{L}\\p{N}])" + pattern + "(?![\\p{L}\\p{N}])";
  }

  String of(String text) {
    String withBaseNames =
        path.matcher(text).replaceAll(found -> Matcher.quoteReplacement(baseName(found.group())));
    return host.matcher(withBaseNames).replaceAll("[host]");
  }

  private static String baseName(String path) {
    return Stream.of(path.split(SLASH)).reduce((folder, name) -> name).orElse("");
  }

  String ofJson(String json) {
    return JSON_STRING
        .matcher(json)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Json.line(of(Json.parse(found.group(), String.class)))));
  }

  Section of(Section section) {
    return new Section(
        section.title(), section.note(), section.tables().stream().map(this::of).toList());
  }

  Table of(Table table) {
    List<List<Table.Cell>> rows =
        table.rows().stream()
            .map(row -> row.stream().map(cell -> new Table.Cell(of(cell.text()), cell.best())))
            .map(Stream::toList)
            .toList();
    return new Table(table.title(), table.header(), table.labelColumns(), rows);
  }

  /** Cleans the names of datasets and aligners, before a plot shortens them. */
  Results ofNames(Results results) {
    Map<String, String> datasets = distinctNames(results, PlannedRun::dataset);
    Map<String, String> aligners = distinctNames(results, PlannedRun::aligner);
    List<Run> runs = results.runs().stream().map(run -> run.renamed(datasets, aligners)).toList();
    return new Results(results.manifests(), runs, results.notices());
  }

  /** Names that differ only in a folder must not be averaged together. */
  private Map<String, String> distinctNames(Results results, Function<PlannedRun, String> nameOf) {
    List<String> names = results.runs().stream().map(Run::plan).map(nameOf).distinct().toList();
    Map<String, String> shown = new HashMap<>();
    for (String name : names) {
      String free = of(name);
      for (int count = 2;
          !free.equals(name) && (names.contains(free) || shown.containsValue(free));
          count++) {
        free = of(name) + " (" + count + ")";
      }
      shown.put(name, free);
    }
    return shown;
  }
}
