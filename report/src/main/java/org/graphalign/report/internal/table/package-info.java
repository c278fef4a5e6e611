/** The report's tables as plain text in rows and columns, ready for any format. */
@NullMarked
package org.graphalign.report.internal.table;

import org.jspecify.annotations.NullMarked;
