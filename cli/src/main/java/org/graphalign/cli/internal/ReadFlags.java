package org.graphalign.cli.internal;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterDescription;
import java.util.HashMap;
import java.util.Map;
import org.graphalign.formats.internal.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** The flags that settle how a graph's file is read. Each is a key of {@link ReadOptions}. */
final class ReadFlags {
  /** Stands for the list of formats in the help, since an annotation takes only constants. */
  static final String FORMATS = "{formats}";

  @Parameter(
      names = "--format",
      description = "ID  The graph file's format, if it is not recognised: " + FORMATS + ".")
  @Nullable String format;

  @Parameter(
      names = "--columns",
      description =
          "A,B[,W]  The columns of an edge's ends and its weight, by heading or by number from 1.")
  @Nullable String columns;

  @Parameter(names = "--separator", description = "NAME  tab, comma, semicolon, space or pipe.")
  @Nullable String separator;

  @Parameter(names = "--header", description = "yes|no  Whether a table of edges has a header.")
  @Nullable String header;

  @Parameter(
      names = "--comments",
      description = "MARKS  The characters that start a comment line, or none. Default: #%.")
  @Nullable String comments;

  @Parameter(
      names = "--decimal",
      description = "point|comma  The decimal mark, for numbers such as 1,234.")
  @Nullable String decimal;

  @Parameter(names = "--encoding", description = "NAME  The text encoding, such as windows-1250.")
  @Nullable String encoding;

  @Parameter(
      names = "--variable",
      description =
          "NAME  The part to take from a MAT, .npz, .xlsx or .paj file, as FILE:NAME does.")
  @Nullable String variable;

  @Parameter(names = "--member", description = "NAME  The file to take from an archive.")
  @Nullable String member;

  @Parameter(
      names = "--names",
      description = "ATTRIBUTE  The node attribute that holds the names, or id.")
  @Nullable String names;

  @Parameter(
      names = "--first-index",
      description = "0|1  The name of a matrix's first row. Default: 1 for mtx and mat, else 0.")
  @Nullable String firstIndex;

  @Parameter(
      names = "--unweighted",
      description = "Give every edge weight 1. Weight 0 is still no edge.")
  boolean unweighted;

  @Parameter(
      names = "--directed",
      description = "Read each edge as an arc from its first end to its second.")
  boolean directed;

  @Parameter(names = "--undirected", description = "Drop the direction that a file declares.")
  boolean undirected;

  @Parameter(
      names = "--type-column",
      description = "C  The edges' types: a heading, a number from 1, an edge attribute, or none.")
  @Nullable String typeColumn;

  @Parameter(
      names = "--simple",
      description = "Keep no direction, types, signs, loops or repeated edges.")
  boolean simple;

  /** Returns the flags of an object and its delegates that were given, as the keys of a config. */
  static Map<String, String> given(Object flags) {
    JCommander parser = JCommander.newBuilder().addObject(flags).build();
    parser.createDescriptions();
    Map<String, String> values = new HashMap<>();
    for (ParameterDescription flag : parser.getParameters()) {
      Object value = flag.getParameterized().get(flag.getObject());
      if (value != null && !value.equals(false)) {
        values.put(flag.getLongestName().substring("--".length()), value.toString());
      }
    }
    return values;
  }
}
