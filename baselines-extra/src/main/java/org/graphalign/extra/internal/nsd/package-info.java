/** NSD: network similarity decomposition. */
@NullMarked
package org.graphalign.extra.internal.nsd;

import org.jspecify.annotations.NullMarked;
