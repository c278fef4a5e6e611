package org.graphalign.cone.internal;

import java.util.stream.Stream;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.contract.EmbedderContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("ids")
class EmbeddersContractTest extends EmbedderContract {
  EmbeddersContractTest(String id) {
    super(id);
  }

  static Stream<String> ids() {
    return Plugins.load().providers(PluginKind.EMBEDDER).stream()
        .map(each -> each.descriptor().id());
  }
}
