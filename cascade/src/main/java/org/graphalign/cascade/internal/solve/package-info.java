/** What a {@link Solver} is given, and what it returns. */
@NullMarked
package org.graphalign.cascade.internal.solve;

import org.jspecify.annotations.NullMarked;
