package org.graphalign.evaluation.internal.config;

import java.util.Map;

/** A plugin, with values for its parameters. */
public record Choice(String id, Map<String, String> params) {}
