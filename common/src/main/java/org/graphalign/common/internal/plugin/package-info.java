/** What our own plugins' modules tell the framework, beyond the public API. */
@NullMarked
package org.graphalign.common.internal.plugin;

import org.jspecify.annotations.NullMarked;
