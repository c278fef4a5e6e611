package org.graphalign.report.internal.summary;

import java.util.List;

/** The settings of one dataset under one noise model, by rising level. */
public record Series(List<Setting> settings) {
  public String dataset() {
    return settings.get(0).dataset();
  }

  public String noiseModel() {
    return settings.get(0).noiseModel();
  }

  /** Tells whether there are several levels, so that noise makes an axis. */
  public boolean isSweep() {
    return settings.size() > 1;
  }

  public String name() {
    return isSweep() ? dataset() + ", " + noiseModel() : settings.get(0).name();
  }
}
