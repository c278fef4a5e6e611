/** The binary form in which the Python package hands over graphs, pairs and tables of nodes. */
@NullMarked
package org.graphalign.formats.internal.packet;

import org.jspecify.annotations.NullMarked;
