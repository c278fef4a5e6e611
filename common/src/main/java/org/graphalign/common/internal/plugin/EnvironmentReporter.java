package org.graphalign.common.internal.plugin;

import java.util.Map;

/** A service through which a module tells the manifest what it runs on, such as its BLAS. */
public interface EnvironmentReporter {
  /** Returns facts by name. It may load native libraries. */
  Map<String, String> describe();
}
