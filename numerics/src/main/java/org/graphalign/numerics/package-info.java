/**
 * The toolbox: the numerical steps from scores or vectors to an alignment, which the built-in
 * methods use too. Start at {@link org.graphalign.numerics.Toolbox}.
 */
@NullMarked
package org.graphalign.numerics;

import org.jspecify.annotations.NullMarked;
