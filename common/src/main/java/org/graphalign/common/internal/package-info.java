/** What many modules need and no user sees. It knows nothing of the API. */
@NullMarked
package org.graphalign.common.internal;

import org.jspecify.annotations.NullMarked;
