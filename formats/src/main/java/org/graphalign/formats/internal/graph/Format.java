package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.matrix.Entries;
import org.graphalign.formats.internal.matrix.MatReader;
import org.graphalign.formats.internal.matrix.NumPyReader;
import org.graphalign.formats.internal.matrix.TextMatrixReader;

/** The formats of graph files, and how each is recognised. */
public enum Format {
  EDGES("edges edgelist el csv tsv txt"),
  ADJLIST("adjlist"),
  MATRIX("matrix"),
  MTX("mtx matrix-market matrixmarket mm"),
  SMAT("smat"),
  MAT("mat"),
  NPY("npy npz"),
  GRAPHML("graphml xml"),
  GML("gml"),
  DOT("dot gv"),
  LEDA("leda gw"),
  PAJEK("pajek net paj"),
  DIMACS("dimacs"),
  SIF("sif");

  private static final int LOOK_AHEAD = 1 << 16;
  private static final Pattern GML_START =
      Pattern.compile("(?i)(?:\\w++\\s++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,20}graph\\s*+\\[");
  private static final Pattern DOT_START =
      Pattern.compile(
          "(?i)(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{,;]*+)\\s*+\\{(?!['}].*\\n\\S+ \\S+ \\{)");
  private static final Pattern TRIPLE =
      Pattern.compile("\\s*+(\\d{1,15})\\h++(\\d{1,15})\\h++(\\S++)\\h*+(?=[\r\n]|\\z)");
  private static final Pattern XML_START =
      Pattern.compile("<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml|gexf|html)");
  private static final Pattern JSON_START =
      Pattern.compile("\\{\\s*+\"[^\"]*+\"\\s*+:|\\[\\s*+[\\[{]");
  private static final Pattern PICKLE_START = Pattern.compile("\\([dl]p\\d++[\r\n]");

  // The id first, then other names and extensions.
  private final String words;

  Format(String words) {
    this.words = words;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Optional<Format> called(String word) {
    return Stream.of(values())
        .filter(format -> List.of(format.words.split(" ")).contains(word))
        .findFirst();
  }

  /** Tells whether files with this extension hold graphs. */
  public static boolean isExtension(String extension) {
    return called(extension).isPresent();
  }

  /** Returns the format that the user calls so. */
  public static Format named(String name) {
    return called(name.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new InputException(
                    "there is no format '"
                        + name
                        + "'."
                        + Suggestions.remedy(name, Stream.of(values()).map(Format::id).toList())));
  }

  /**
   * Goes by the user's word, then by the content, then by the name. Nothing is returned for a table
   * of unknown kind.
   */
  public static Optional<Format> of(InputFile file) throws IOException {
    if (file.options().format().isPresent()) {
      return file.options().format().map(Format::named);
    }
    if (isBinary(file)) {
      return Optional.of(MatReader.recognises(file) ? MAT : NPY);
    }
    Optional<Format> byName = called(file.extension());
    // The other formats always show in their content, and their extensions have other uses too.
    return byContent(file)
        .or(() -> byName.filter(format -> format != EDGES && format != MAT && format != PAJEK));
  }

  /** Tells whether the file is MATLAB's or NumPy's, and so no text. */
  public static boolean isBinary(InputFile file) {
    return MatReader.recognises(file) || NumPyReader.recognises(file);
  }

  /** Reads the file's numbers, unchecked, if it is in one of the formats of matrices. */
  public static Optional<Entries> readMatrix(InputFile file) throws IOException {
    return Optional.ofNullable(
        switch (of(file).orElse(EDGES)) {
          case MTX -> TextMatrixReader.matrixMarket(file);
          case SMAT -> TextMatrixReader.smat(file);
          case MAT -> MatReader.read(file);
          case NPY -> NumPyReader.read(file);
          default -> null;
        });
  }

  /** As in "5 5 2" above at most two triples whose indices are below 5. */
  private static boolean isSmat(String text) {
    Matcher triple = TRIPLE.matcher(text);
    if (!triple.lookingAt()
        || !triple.group(1).equals(triple.group(2))
        || !triple.group(3).matches("\\d{1,15}")) {
      return false;
    }
    long size = Long.parseLong(triple.group(1));
    long promised = Long.parseLong(triple.group(3));
    int count = 0;
    for (int at = triple.end(); triple.region(at, text.length()).lookingAt(); at = triple.end()) {
      if (++count > promised
          || Math.max(Long.parseLong(triple.group(1)), Long.parseLong(triple.group(2))) >= size) {
        return false;
      }
    }
    return count > 0;
  }

  private static Optional<Format> byContent(InputFile file) throws IOException {
    String text = file.text().lookAhead(LOOK_AHEAD).stripLeading();
    if (text.regionMatches(true, text.startsWith("%%") ? 1 : 0, "%MatrixMarket", 0, 13)) {
      return Optional.of(MTX);
    } else if (DimacsReader.recognises(text)) {
      return Optional.of(DIMACS);
    }
    String start = afterComments(text);
    if (JSON_START.matcher(start).lookingAt()) {
      throw file.error(
          "this is JSON, which is not read as a graph. Export a list of edges, or GraphML.");
    }
    if (PICKLE_START.matcher(start).lookingAt()) {
      throw file.error(
          "this is a Python pickle, which is not read as a graph. If it holds the true pairs, give it with --truth.");
    }
    return Optional.ofNullable(
        XML_START.matcher(start).lookingAt()
            ? GRAPHML
            : start.startsWith("LEDA.GRAPH")
                ? LEDA
                : start.regionMatches(true, 0, "*vertices", 0, 9)
                        || start.regionMatches(true, 0, "*network", 0, 8)
                    ? PAJEK
                    : GML_START.matcher(start).lookingAt()
                        ? GML
                        : DOT_START.matcher(start).lookingAt()
                            ? DOT
                            : isSmat(start) && !file.extension().equals("mtx") ? SMAT : null);
  }

  private static String afterComments(String text) {
    Matcher comment = Pattern.compile("\\s++|(?:[#%]|//).*+|/\\*(?s:.*?)\\*/").matcher(text);
    int at = 0;
    while (comment.region(at, text.length()).lookingAt()) {
      at = comment.end();
    }
    return text.substring(at);
  }
}
