/** Decides what each plot of a report shows. */
@NullMarked
package org.graphalign.report.internal.plot;

import org.jspecify.annotations.NullMarked;
