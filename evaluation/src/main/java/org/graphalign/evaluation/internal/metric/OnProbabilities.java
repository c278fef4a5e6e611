package org.graphalign.evaluation.internal.metric;

import org.graphalign.api.Metric;

/** A metric that is defined only where the scores are probabilities. */
public interface OnProbabilities extends Metric {}
