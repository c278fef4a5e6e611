/** Words and text for messages, tables and pages. */
@NullMarked
package org.graphalign.common.internal.text;

import org.jspecify.annotations.NullMarked;
