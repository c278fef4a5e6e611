/** GRASP: graph alignment through spectral signatures. */
@NullMarked
package org.graphalign.extra.internal.grasp;

import org.jspecify.annotations.NullMarked;
