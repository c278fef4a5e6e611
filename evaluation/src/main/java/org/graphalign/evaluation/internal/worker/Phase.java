package org.graphalign.evaluation.internal.worker;

/** The steps of a run, each of which has its own time limit. */
enum Phase {
  STARTING("while the worker started"),
  WARMING_UP("in the warm-up on a small graph"),
  MAKING_PAIR("while the pair was made"),
  ALIGNING("while aligning"),
  SCORING("while the metrics were measured"),
  KEEPING("while the mapping was written");

  private final String when;

  Phase(String when) {
    this.when = when;
  }

  String when() {
    return when;
  }
}
