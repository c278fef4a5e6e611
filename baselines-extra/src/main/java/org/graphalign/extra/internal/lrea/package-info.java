/** LREA: low-rank EigenAlign. */
@NullMarked
package org.graphalign.extra.internal.lrea;

import org.jspecify.annotations.NullMarked;
