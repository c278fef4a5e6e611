/** Cleans up after a child process. */
@NullMarked
package org.graphalign.common.internal.process;

import org.jspecify.annotations.NullMarked;
