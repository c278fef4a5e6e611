/** LightEA: entity alignment by label propagation. */
@NullMarked
package org.graphalign.extra.internal.lightea;

import org.jspecify.annotations.NullMarked;
