package org.graphalign.pairs.internal;

import java.util.List;

/**
 * What a file of pairs is for, and what the user has settled about it.
 *
 * @param layout one of {@link #LAYOUTS}, or empty
 * @param values one of {@link #VALUES}, or empty
 * @param rows the graph that a square matrix has its rows for, or empty
 */
record PairReading(Role role, String layout, String values, String rows) {
  static final String PAIRS = "pairs";
  static final String GROUPS = "groups";
  static final String GROUP_TABLE = "group-table";
  static final String PARTNERS = "partners";
  static final List<String> LAYOUTS = List.of(PAIRS, GROUPS, GROUP_TABLE, PARTNERS);
  static final String E_VALUES = "e-values";
  static final String DISTANCES = "distances";
  static final String WEIGHTS = "weights";
  static final List<String> VALUES = List.of(WEIGHTS, E_VALUES, DISTANCES);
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
