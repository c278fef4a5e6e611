/**
 * Cleans up after a child process. The worker's parent and the aligner {@code command} share it,
 * and no module but this one lies under both.
 */
@NullMarked
package org.graphalign.api.internal.process;

import org.jspecify.annotations.NullMarked;
