package org.graphalign.report.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.store.internal.Reference;

/** Writes {@code references.bib}: each publication once, whatever it is cited for. */
final class Bibtex {
  private static final Set<String> MINOR_WORDS = Set.of("a", "an", "the", "on");

  private Bibtex() {}

  static String of(List<Reference> references) {
    StringBuilder bib = new StringBuilder("% The methods and datasets of this experiment.\n");
    Set<String> keys = new HashSet<>();
    for (List<Reference> uses : byPublication(references)) {
      String key = key(uses.get(0));
      while (!keys.add(key)) {
        key += "x";
      }
      String subjects =
          uses.stream().map(Reference::subject).distinct().collect(Collectors.joining(", "));
      bib.append("\n% For ")
          .append(TexText.escape(subjects))
          .append('\n')
          .append(entry(key, uses.get(0)));
    }
    return bib.toString();
  }

  static Collection<List<Reference>> byPublication(List<Reference> references) {
    return references.stream()
        .collect(
            Collectors.groupingBy(
                reference -> List.of(reference.authors(), reference.title(), reference.year()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  private static String entry(String key, Reference reference) {
    List<String> typeAndField =
        switch (reference.kind()) {
          case "article" -> List.of("article", "journal");
          case "proceedings" -> List.of("inproceedings", "booktitle");
          default -> List.of("misc", "howpublished");
        };
    return "@"
        + typeAndField.get(0)
        + "{"
        + key
        + ",\n"
        + "  author = {"
        + reference.authors().stream().map(TexText::escape).collect(Collectors.joining(" and "))
        + "},\n"
        + "  title = {{"
        + TexText.escape(reference.title())
        + "}},\n"
        + "  "
        + typeAndField.get(1)
        + " = {"
        + TexText.escape(reference.venue())
        + "},\n"
        + "  year = {"
        + reference.year()
        + "}\n}\n";
  }

  /** Returns the usual key, such as {@code chen2020cone}. */
  private static String key(Reference reference) {
    String family =
        reference.authors().stream()
            .limit(1)
            .flatMap(Bibtex::words)
            .reduce("", (earlier, later) -> later);
    return family
        + reference.year()
        + words(reference.title())
            .filter(word -> !MINOR_WORDS.contains(word))
            .findFirst()
            .orElse("");
  }

  private static Stream<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return Stream.of(plain.split("[^a-z0-9]+", -1)).filter(word -> !word.isEmpty());
  }
}
