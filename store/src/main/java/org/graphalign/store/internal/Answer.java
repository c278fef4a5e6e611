package org.graphalign.store.internal;

import org.jspecify.annotations.Nullable;

/**
 * What the aligner's call came to, apart from any metric, so that another list of metrics need not
 * repeat the call.
 *
 * @param key a hash like the run's, but without the metrics
 * @param candidatesAsked how many ranked candidates a node the aligner was asked for
 * @param kept absent if the call did not end well
 */
public record Answer(String key, int candidatesAsked, @Nullable KeptMapping kept) {}
