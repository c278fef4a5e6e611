package org.graphalign.evaluation.internal.config;

import java.util.List;
import org.graphalign.api.Parameter;
import org.graphalign.store.internal.Expectation;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code expect}. */
record ExpectationReader(Names datasets, Names aligners, Names metrics, Names models) {
  List<Expectation> read(Value entry) {
    Fields fields = new Fields(entry, Keys.EXPECTATION);
    return List.of(
        new Expectation(
            datasets.check(fields.get(Keys.EXPECTED_DATASET)),
            aligners.check(fields.get(Keys.EXPECTED_ALIGNER)),
            fields.find(Keys.EXPECTED_METRIC).map(metrics::check).orElse(Keys.ACCURACY),
            fields.get(Keys.VALUE),
            fields.get(Keys.WITHIN),
            fields.find(Keys.EXPECTED_MODEL).map(models::check).orElse(null),
            share(fields, Keys.EXPECTED_LEVEL),
            share(fields, Keys.EXPECTED_KNOWN)));
  }

  private static @Nullable Double share(Fields fields, Parameter<Double> key) {
    return fields.find(key.name()).map(value -> value.as(key)).orElse(null);
  }
}
