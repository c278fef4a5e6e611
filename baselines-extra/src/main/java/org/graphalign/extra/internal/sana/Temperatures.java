package org.graphalign.extra.internal.sana;

/** The two ends of a geometric cooling. */
record Temperatures(double first, double last) {
  double at(double fraction) {
    return first * Math.pow(last / first, fraction);
  }
}
