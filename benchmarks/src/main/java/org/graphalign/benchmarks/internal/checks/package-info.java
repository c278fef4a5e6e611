/** The command that measures whether the page's "What to check next" asks good questions. */
@NullMarked
package org.graphalign.benchmarks.internal.checks;

import org.jspecify.annotations.NullMarked;
