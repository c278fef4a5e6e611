/**
 * The result folder: its format, which every later release must read, and its readers and writers.
 */
@NullMarked
package org.graphalign.store.internal;

import org.jspecify.annotations.NullMarked;
