/**
 * Writes the report of stored results in each of its formats. It reads the store and nothing else.
 */
@NullMarked
package org.graphalign.report.internal;

import org.jspecify.annotations.NullMarked;
