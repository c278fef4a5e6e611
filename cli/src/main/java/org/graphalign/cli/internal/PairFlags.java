package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.pairs.internal.PairSpec;
import org.jspecify.annotations.Nullable;

/** The flags that describe a real pair and its truth. Each is a key of {@link PairSpec}. */
final class PairFlags {
  @ParametersDelegate ReadFlags reading = new ReadFlags();

  @Parameter(
      names = "--truth",
      description = "FILE  The true pairs, as 'source target' lines or a pickle; or same-names.")
  @Nullable String truth;

  @Parameter(
      names = "--truth-format",
      description =
          "LAYOUT  What a line of the truth is: pairs, groups, group-table (a node and its group) or partners (of each source node in turn).")
  @Nullable String truthFormat;

  @Parameter(
      names = "--truth-attribute",
      description =
          "ATTRIBUTE  In place of --truth: nodes that are equal in this attribute are partners.")
  @Nullable String truthAttribute;

  @Parameter(
      names = "--source-annotations",
      description =
          "FILE  The source's GO terms, as GAF or 'protein term' lines, for go-jaccard. No aligner sees them.")
  @Nullable String sourceAnnotations;

  @Parameter(names = "--target-annotations", description = "FILE  The same for the target.")
  @Nullable String targetAnnotations;

  @Parameter(
      names = "--matrix-rows",
      description =
          "source|target  Whose nodes the rows of a square matrix of pairs are. Default: source.")
  @Nullable String matrixRows;

  @Parameter(
      names = "--known",
      description =
          "FILE  Pairs known to be right, or a share of the truth such as 0.1. Accuracy leaves them out.")
  @Nullable String known;

  @Parameter(
      names = "--combined",
      description =
          "FILE  Both graphs in one edge list, as CONE-Align and REGAL keep them, in place of SOURCE TARGET.")
  @Nullable String combined;

  @Parameter(
      names = "--combined-attributes",
      description = "FILE  A table of the combined file's nodes.")
  @Nullable String combinedAttributes;

  @Parameter(
      names = "--split",
      description =
          "N|ATTRIBUTE[=A,B]  The target's first id in a combined file, or the attribute that gives each node's side. Default: half of the ids.")
  @Nullable String split;

  @Parameter(
      names = "--source-format",
      description =
          "ID  --format for the source alone. --columns, --separator, --header, --variable, --member, --first-index, --names, --directed, --undirected and --type-column take source- and target- too.")
  @Nullable String sourceFormat;

  @Parameter(names = "--target-format", hidden = true)
  @Nullable String targetFormat;

  @Parameter(names = "--source-columns", hidden = true)
  @Nullable String sourceColumns;

  @Parameter(names = "--target-columns", hidden = true)
  @Nullable String targetColumns;

  @Parameter(names = "--source-separator", hidden = true)
  @Nullable String sourceSeparator;

  @Parameter(names = "--target-separator", hidden = true)
  @Nullable String targetSeparator;

  @Parameter(names = "--source-header", hidden = true)
  @Nullable String sourceHeader;

  @Parameter(names = "--target-header", hidden = true)
  @Nullable String targetHeader;

  @Parameter(names = "--source-variable", hidden = true)
  @Nullable String sourceVariable;

  @Parameter(names = "--target-variable", hidden = true)
  @Nullable String targetVariable;

  @Parameter(names = "--source-member", hidden = true)
  @Nullable String sourceMember;

  @Parameter(names = "--target-member", hidden = true)
  @Nullable String targetMember;

  @Parameter(names = "--source-first-index", hidden = true)
  @Nullable String sourceFirstIndex;

  @Parameter(names = "--target-first-index", hidden = true)
  @Nullable String targetFirstIndex;

  @Parameter(names = "--source-names", hidden = true)
  @Nullable String sourceNames;

  @Parameter(names = "--target-names", hidden = true)
  @Nullable String targetNames;

  @Parameter(names = "--source-directed", hidden = true)
  boolean sourceDirected;

  @Parameter(names = "--target-directed", hidden = true)
  boolean targetDirected;

  @Parameter(names = "--source-undirected", hidden = true)
  boolean sourceUndirected;

  @Parameter(names = "--target-undirected", hidden = true)
  boolean targetUndirected;

  @Parameter(names = "--source-type-column", hidden = true)
  @Nullable String sourceTypeColumn;

  @Parameter(names = "--target-type-column", hidden = true)
  @Nullable String targetTypeColumn;

  /**
   * Checks the operands, which are the two graphs unless they are combined, and then those named
   * here.
   */
  PairSpec spec(List<String> operands, Map<String, String> furtherKeys, String... furtherOperands) {
    Map<String, String> keys = ReadFlags.given(this);
    keys.putAll(furtherKeys);
    if (combined == null) {
      Arguments.requireOperands(
          operands,
          Stream.concat(Stream.of("SOURCE", "TARGET"), Stream.of(furtherOperands))
              .toArray(String[]::new));
      keys.put("source", operands.get(0));
      keys.put("target", operands.get(1));
    } else if (operands.size() > furtherOperands.length) {
      throw new InputException("--combined holds both graphs. Leave out SOURCE and TARGET.");
    } else {
      Arguments.requireOperands(operands, furtherOperands);
    }
    return PairSpec.parse(keys, Path.of(""));
  }
}
