package org.graphalign.store.internal;

/**
 * What a report needs to know of a metric, whose id here is its column's name, which may be a
 * label.
 */
public record MetricInfo(String id, String description, boolean higherIsBetter) {}
