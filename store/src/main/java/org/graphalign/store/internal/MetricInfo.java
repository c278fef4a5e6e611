package org.graphalign.store.internal;

/** What a report needs to know of a metric. Its id is its column's name, so it may be a label. */
public record MetricInfo(String id, String description, boolean higherIsBetter) {}
