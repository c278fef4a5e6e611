package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.FileStart;

/**
 * Reads RDF's N-Triples and N-Quads: an arc from each subject to its object, with the predicate as
 * its type. A literal is the value of an attribute of its subject.
 */
final class NTriplesReader {
  private static final String IRI = "<[^>]*+>";
  private static final String NODE = IRI + "|_:[^\\s<\".]++(?:\\.[^\\s<\".#]++)*+";
  private static final String LITERAL =
      "\"((?:[^\"\\\\]++|\\\\.)*+)\"(?:@[\\w-]++|\\^\\^" + IRI + ")?+";
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?s)\\s*+("
              + NODE
              + ")\\s*+("
              + IRI
              + ")\\s*+(?:("
              + NODE
              + ")|"
              + LITERAL
              + ")\\s*+(?:"
              + NODE
              + ")?+\\s*+\\.\\s*+(?:#.*+)?+");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|U000(\\p{XDigit}{5}))");

  private NTriplesReader() {}

  static boolean recognises(FileStart start) {
    return STATEMENT.matcher(start.firstLine()).matches();
  }

  static void read(InputFile file, GraphCollector graph) throws IOException {

    for (TextCursor text = file.text(); text.nextLine(); ) {
      String line = text.text().strip();
      Matcher statement = STATEMENT.matcher(line);
      if (statement.matches()) {
        int subject = graph.node(name(statement.group(1)));
        if (statement.group(3) == null) {
          graph
              .attributes()
              .addProperty(name(statement.group(2)), subject, name("<" + statement.group(4) + ">"));
        } else {
          graph.setType(name(statement.group(2)));
          graph.edge(subject, graph.node(name(statement.group(3))), 1);
        }
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw file.errorHere(
            "expected '<subject> <predicate> <object> .', not "
                + Words.quote(line)
                + ". Check that the file is whole; if it is Turtle, convert it to N-Triples.");
      }
    }
    graph.markDirected();
    graph.naming().allowAlias(name -> name.startsWith("_:") ? name : "<" + name + ">");
  }

  private static String name(String term) {
    String name = term.startsWith("<") ? term.substring(1, term.length() - 1) : term;
    return name.indexOf('\\') < 0
        ? name
        : ESCAPE
            .matcher(name)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(
                            Integer.parseInt(escape.group(escape.group(1) == null ? 2 : 1), 16))));
  }
}
