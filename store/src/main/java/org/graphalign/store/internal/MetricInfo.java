package org.graphalign.store.internal;

/** What a report needs to know of a metric, whose id is its column's name. */
public record MetricInfo(String id, String description, boolean higherIsBetter) {}
