/** Groups the stored runs and computes their statistics, for tables and plots alike. */
@NullMarked
package org.graphalign.report.internal.summary;

import org.jspecify.annotations.NullMarked;
