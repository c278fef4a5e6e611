/** Both graphs laid over each other by a mapping, and the files that hold them so. */
@NullMarked
package org.graphalign.view.internal.overlay;

import org.jspecify.annotations.NullMarked;
