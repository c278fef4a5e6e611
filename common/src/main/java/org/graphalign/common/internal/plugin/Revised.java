package org.graphalign.common.internal.plugin;

/**
 * A built-in plugin's provider whose results have changed since release 0.2.0, which is revision 1.
 * Reports do not average the rows of two revisions together.
 */
public interface Revised {
  /**
   * Returns a number to raise in each release in which the same pair and seed give other results.
   */
  int revision();
}
