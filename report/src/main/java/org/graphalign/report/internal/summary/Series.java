package org.graphalign.report.internal.summary;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Settings that differ along one axis alone, in rising order. */
public record Series(Along along, List<Setting> settings) {
  /** What varies. */
  public enum Along {
    NOISE,
    KNOWN;

    public double valueIn(Setting setting) {
      return this == NOISE ? setting.noise() : setting.known();
    }

    private Setting atZero(Setting setting) {
      return new Setting(
          setting.dataset(),
          setting.noiseModel(),
          this == NOISE ? 0 : setting.noise(),
          this == KNOWN ? 0 : setting.known());
    }
  }

  /** Returns the series of two settings or more. */
  static List<Series> among(List<Setting> settings, Along along) {
    return settings.stream()
        .collect(Collectors.groupingBy(along::atZero, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .map(
            group ->
                new Series(
                    along,
                    group.stream().sorted(Comparator.comparingDouble(along::valueIn)).toList()))
        .toList();
  }

  public String dataset() {
    return settings.get(0).dataset();
  }

  public String noiseModel() {
    return settings.get(0).noiseModel();
  }

  /** Names what the settings share, but for the noise model of an axis of noise. */
  public String subject() {
    return along == Along.NOISE
        ? settings.get(0).withKnown(dataset())
        : settings.get(0).withNoise(dataset());
  }

  public String name() {
    return along == Along.NOISE ? subject() + ", " + noiseModel() : subject();
  }

  /** Names a setting's place in the series. */
  public String heading(Setting setting) {
    return Setting.percent(along.valueIn(setting)) + (along == Along.KNOWN ? " known" : "");
  }
}
