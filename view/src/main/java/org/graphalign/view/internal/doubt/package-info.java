/** Which pairs are doubtful, who their rivals are, and which of them are worth checking. */
@NullMarked
package org.graphalign.view.internal.doubt;

import org.jspecify.annotations.NullMarked;
