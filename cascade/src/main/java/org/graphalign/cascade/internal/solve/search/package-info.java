/** Fresh starts, repairs and challenges. Start at {@link Search}. */
@NullMarked
package org.graphalign.cascade.internal.solve.search;

import org.jspecify.annotations.NullMarked;
