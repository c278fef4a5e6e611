package org.graphalign.store.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;

/**
 * What a result folder holds, and all that is needed to get it again.
 *
 * @param format the version of the folder's format
 * @param config the config with every default and grid spelled out, which is a valid config itself
 * @param configFile where the config was
 * @param inputs the data files
 * @param code the jars and scripts
 * @param environment versions and hardware, by name, of the machine that wrote the manifest
 * @param runs the plan, in the order of the config
 */
public record Manifest(
    int format,
    String name,
    String created,
    JsonObject config,
    String configFile,
    List<HashedFile> inputs,
    List<HashedFile> code,
    Map<String, String> environment,
    List<MetricInfo> metrics,
    List<Reference> references,
    List<PlannedRun> runs) {
  /** The format that this release writes. */
  public static final int FORMAT = 1;

  /** Returns the resolved config as indented JSON, which is also YAML. */
  public String configText() {
    return Json.pretty(config);
  }
}
