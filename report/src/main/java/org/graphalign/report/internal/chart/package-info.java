/**
 * Axes, markers and legends at the size of a paper's column. It is written by hand because XChart
 * and JFreeChart need the machine's fonts and have neither violins nor panels that share a legend.
 */
@NullMarked
package org.graphalign.report.internal.chart;

import org.jspecify.annotations.NullMarked;
