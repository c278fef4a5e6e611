/** Finds plugins on the class path and in jars, and gives each jar a class loader of its own. */
@NullMarked
package org.graphalign.api.internal.loader;

import org.jspecify.annotations.NullMarked;
