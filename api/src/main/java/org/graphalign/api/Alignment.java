package org.graphalign.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An aligner's immutable answer: a mapping, a score for each of its pairs, and ranked alternatives
 * where the method has them.
 */
public final class Alignment {
  private final Mapping mapping;
  private final double @Nullable [] scores;
  private final boolean scoresAreProbabilities;
  private final @Nullable Candidates candidates;
  private final Map<String, Double> diagnostics;

  private Alignment(Builder builder) {
    mapping = builder.mapping;
    scores = builder.scores;
    scoresAreProbabilities = builder.scoresAreProbabilities;
    candidates = builder.candidates;
    diagnostics = Collections.unmodifiableMap(new LinkedHashMap<>(builder.diagnostics));
  }

  /**
   * Makes an alignment without scores, in which source node {@code u} gets {@code partners[u]}, or
   * {@link Mapping#NONE}.
   */
  public static Alignment of(AlignmentProblem problem, int[] partners) {
    if (partners.length != problem.source().nodeCount()) {
      throw new IllegalArgumentException(
          partners.length + " partners for " + problem.source().nodeCount() + " source nodes");
    }
    return builder(Mapping.of(partners, problem.target().nodeCount())).build();
  }

  /** Starts an alignment that has scores or candidates too. */
  public static Builder builder(Mapping mapping) {
    return new Builder(mapping);
  }

  /** Starts an alignment that is like this one, so as to add a diagnostic to it, for example. */
  public Builder toBuilder() {
    Builder copy = new Builder(mapping);
    copy.scores = scores;
    copy.scoresAreProbabilities = scoresAreProbabilities;
    copy.candidates = candidates;
    copy.diagnostics.putAll(diagnostics);
    return copy;
  }

  /** Returns the chosen pairs. */
  public Mapping mapping() {
    return mapping;
  }

  /** Returns the source node's partner, or {@link Mapping#NONE}. */
  public int partner(int source) {
    return mapping.partner(source);
  }

  /**
   * Returns the score of the source node's pair, on the method's own scale with higher better. It
   * is 0 without a partner, and 1 if the method gives no scores.
   */
  public double score(int source) {
    if (partner(source) == Mapping.NONE) {
      return 0;
    }
    return scores == null ? 1 : scores[source];
  }

  /** Tells whether a score is the method's estimate of the probability that the pair is right. */
  public boolean scoresAreProbabilities() {
    return scoresAreProbabilities;
  }

  /**
   * Returns each node's ranked candidates. In a one-to-one method, the partner need not be the
   * first.
   */
  public Optional<Candidates> candidates() {
    return Optional.ofNullable(candidates);
  }

  /**
   * Returns the figures that the method reports about its run, such as the objective that it
   * reached.
   */
  public Map<String, Double> diagnostics() {
    return diagnostics;
  }

  /** Collects the parts of an alignment, and refuses those that do not fit its mapping. */
  public static final class Builder {
    private final Mapping mapping;
    private final Map<String, Double> diagnostics = new LinkedHashMap<>();
    private double @Nullable [] scores;
    private boolean scoresAreProbabilities;
    private @Nullable Candidates candidates;

    private Builder(Mapping mapping) {
      this.mapping = Objects.requireNonNull(mapping);
    }

    /** Sets a finite score for each source node. */
    public Builder scores(double[] values) {
      if (values.length != mapping.sourceCount()
          || !Arrays.stream(values).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(
            "an alignment needs one finite score for each of its "
                + mapping.sourceCount()
                + " source nodes");
      }
      scores = values.clone();
      scoresAreProbabilities = false;
      return this;
    }

    /** Sets scores from 0 to 1 that a user may read as the probability that each pair is right. */
    public Builder probabilities(double[] values) {
      if (Arrays.stream(values).anyMatch(value -> value < 0 || value > 1)) {
        throw new IllegalArgumentException("a probability lies outside 0 to 1");
      }
      scores(values);
      scoresAreProbabilities = true;
      return this;
    }

    /** Sets the ranked candidates, of which {@link Context#candidateCount()} a node are wanted. */
    public Builder candidates(Candidates ranked) {
      if (ranked.sourceCount() != mapping.sourceCount()
          || ranked.targetCount() != mapping.targetCount()) {
        throw new IllegalArgumentException(
            "the candidates and the mapping are over graphs of different sizes");
      }
      candidates = ranked;
      return this;
    }

    /** Reports a figure about the run. */
    public Builder diagnostic(String name, double value) {
      diagnostics.put(name, value);
      return this;
    }

    /** Builds the alignment. */
    public Alignment build() {
      return new Alignment(this);
    }
  }
}
