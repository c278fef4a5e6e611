/** HubAlign: greedy growth from the hubs of two protein networks. */
@NullMarked
package org.graphalign.extra.internal.hubalign;

import org.jspecify.annotations.NullMarked;
