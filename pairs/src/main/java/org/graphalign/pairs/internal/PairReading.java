package org.graphalign.pairs.internal;

/**
 * What a file of pairs is for, and what the user has settled about it.
 *
 * @param layout the value of {@code truth-format}, or empty
 * @param values the value of {@code prior-values}, or empty
 * @param rows the graph that a square matrix has its rows for, or empty
 */
record PairReading(Role role, String layout, String values, String rows) {
  static final String PAIRS = "pairs";
  static final String GROUPS = "groups";
  static final String GROUP_TABLE = "group-table";
  static final String PARTNERS = "partners";
  static final String E_VALUES = "e-values";
  static final String DISTANCES = "distances";
  static final String WEIGHTS = "weights";
  static final PairReading MAPPING = new PairReading(Role.MAPPING, "", "", "");

  static boolean isWeights(String values) {
    return values.isEmpty() || values.equals(WEIGHTS);
  }

  enum Role {
    TRUTH,
    KNOWN,
    PRIOR,
    MAPPING
  }
}
