/** Writes files whole, and over none of the user's. */
@NullMarked
package org.graphalign.common.internal.file;

import org.jspecify.annotations.NullMarked;
