package org.graphalign.evaluation.internal.noise;

import java.util.stream.Stream;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.contract.NoiseModelContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("ids")
class NoiseModelsContractTest extends NoiseModelContract {
  NoiseModelsContractTest(String id) {
    super(id);
  }

  static Stream<String> ids() {
    return Plugins.load().providers(PluginKind.NOISE_MODEL).stream()
        .map(each -> each.descriptor().id());
  }
}
