package org.graphalign.common.internal.plugin;

import java.util.Set;

/**
 * A built-in plugin's provider that has gained parameters since release 0.2.0, whose defaults do
 * what it did before. Reports merge its runs at those defaults with the older ones.
 */
public interface Extended {
  /** Returns the names of the new parameters. */
  Set<String> addedParameters();
}
