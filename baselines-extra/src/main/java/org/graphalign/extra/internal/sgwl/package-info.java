/** S-GWL: scalable Gromov-Wasserstein learning. */
@NullMarked
package org.graphalign.extra.internal.sgwl;

import org.jspecify.annotations.NullMarked;
