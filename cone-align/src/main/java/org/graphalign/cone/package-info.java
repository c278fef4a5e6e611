/** The steps of CONE-Align, for a method that changes one of them and keeps the others. */
@NullMarked
package org.graphalign.cone;

import org.jspecify.annotations.NullMarked;
