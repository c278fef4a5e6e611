/** The code on which the results of an outside program depend, and how it changes in a sweep. */
@NullMarked
package org.graphalign.evaluation.internal.run.code;

import org.jspecify.annotations.NullMarked;
