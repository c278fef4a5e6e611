/** Draws one picture as SVG, PDF or PNG, with neither a display nor an installed font. */
@NullMarked
package org.graphalign.report.internal.draw;

import org.jspecify.annotations.NullMarked;
