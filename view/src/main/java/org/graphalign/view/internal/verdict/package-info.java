/** What an alignment comes to, in plain words. */
@NullMarked
package org.graphalign.view.internal.verdict;

import org.jspecify.annotations.NullMarked;
