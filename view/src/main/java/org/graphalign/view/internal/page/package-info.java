/** The page of one alignment. Its script and style are among this package's resources. */
@NullMarked
package org.graphalign.view.internal.page;

import org.jspecify.annotations.NullMarked;
