/**
 * Works out from a sample how a table is laid out. All guessing is here, and the readers only obey.
 */
@NullMarked
package org.graphalign.formats.internal.layout;

import org.jspecify.annotations.NullMarked;
