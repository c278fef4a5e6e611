/** One alignment to look at. {@link org.graphalign.view.internal.AlignmentView} is the way in. */
@NullMarked
package org.graphalign.view.internal;

import org.jspecify.annotations.NullMarked;
