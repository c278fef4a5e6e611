package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import org.graphalign.pairs.internal.PairSpec;
import org.jspecify.annotations.Nullable;

/** The flags for what an aligner may use besides the graphs. Each is a key of {@link PairSpec}. */
final class HintFlags {
  @Parameter(
      names = "--prior",
      description =
          "FILE  Likely pairs, as 'source target weight' lines, a BLAST table or a matrix; or similar-names or similar-embeddings.")
  @Nullable String prior;

  @Parameter(
      names = "--prior-columns",
      description =
          "A,B[,W]  The prior's columns of the two names and the weight, by heading or by number from 1.")
  @Nullable String priorColumns;

  @Parameter(
      names = "--prior-values",
      description =
          "weights|e-values|distances  What the prior's numbers are. Of the last two, smaller is better.")
  @Nullable String priorValues;

  @Parameter(
      names = "--prior-text",
      description = "ATTRIBUTE  What similar-names compares in place of the names.")
  @Nullable String priorText;

  @Parameter(
      names = "--source-attributes",
      description =
          "FILE  A table of the source's nodes: a name, then its attributes. Or a matrix, or GAF.")
  @Nullable String sourceAttributes;

  @Parameter(
      names = "--target-attributes",
      description = "FILE  The same for the target, with the same headings.")
  @Nullable String targetAttributes;

  @Parameter(
      names = "--categorical",
      description = "A,B  Attributes whose numbers are codes of categories.")
  @Nullable String categorical;

  @Parameter(
      names = "--source-embedding",
      description = "FILE  Vectors for the source's nodes, in word2vec's text format.")
  @Nullable String sourceEmbedding;

  @Parameter(names = "--target-embedding", description = "FILE  The same for the target.")
  @Nullable String targetEmbedding;

  @Parameter(
      names = "--node-type",
      description = "ATTRIBUTE  Pair only nodes that are equal in this attribute.")
  @Nullable String nodeType;

  @Parameter(
      names = "--between",
      description = "FILE  Edges with one end in each graph, as between the two sides of a brain.")
  @Nullable String between;
}
