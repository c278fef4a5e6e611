/** How likely each pair is to be right. Start at {@link SampledConfidence}. */
@NullMarked
package org.graphalign.cascade.internal.confidence;

import org.jspecify.annotations.NullMarked;
