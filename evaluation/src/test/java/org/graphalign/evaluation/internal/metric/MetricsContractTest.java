package org.graphalign.evaluation.internal.metric;

import java.util.stream.Stream;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.contract.MetricContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("ids")
class MetricsContractTest extends MetricContract {
  MetricsContractTest(String id) {
    super(id);
  }

  static Stream<String> ids() {
    return Plugins.load().providers(PluginKind.METRIC).stream().map(each -> each.descriptor().id());
  }
}
