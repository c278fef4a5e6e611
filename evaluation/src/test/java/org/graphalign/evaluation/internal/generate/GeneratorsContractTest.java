package org.graphalign.evaluation.internal.generate;

import java.util.stream.Stream;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.contract.GeneratorContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("ids")
class GeneratorsContractTest extends GeneratorContract {
  GeneratorsContractTest(String id) {
    super(id);
  }

  static Stream<String> ids() {
    return Plugins.load().providers(PluginKind.GENERATOR).stream()
        .map(each -> each.descriptor().id());
  }
}
