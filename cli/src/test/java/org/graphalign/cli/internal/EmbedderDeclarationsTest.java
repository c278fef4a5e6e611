package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.EmbedderProvider;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.memory.MemoryGuard;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.junit.jupiter.api.Test;

/** What an embedder declares counts for the aligner that calls it. */
class EmbedderDeclarationsTest {
  record Hungry(Descriptor descriptor, Class<? extends Embedder> implementation)
      implements EmbedderProvider {
    @Override
    public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
      return Optional.of(MemoryEstimate.of(0, 1e12));
    }
  }

  private final Plugins plugins =
      Plugins.builder()
          .provider(
              new Hungry(
                  Descriptor.builder("hungry", "Test.").uses(Input.NODE_ATTRIBUTES).build(),
                  Embedder.class))
          .build();

  private List<String> notices(String embedder) {
    List<String> heard = new ArrayList<>();
    new AlignerFlags.Method(
            AlignerFlags.Step.of(
                plugins, PluginKind.ALIGNER, "cone-align", Map.of("embedder", embedder)),
            Optional.empty())
        .checkInputs(Set.of(Input.NODE_ATTRIBUTES), plugins, heard::add);
    return heard;
  }

  private Optional<String> refusal(String embedder, int targets) {
    return new MemoryGuard(plugins, MemoryLimit.of("5g"))
        .refusal(
            PluginKind.ALIGNER,
            "cone-align",
            Map.of("embedder", embedder, "dimension", 8),
            ProblemSize.of(1000, 5000, targets, 5L * targets));
  }

  @Test
  void attributesAreSaidToBeIgnoredOnlyWhereTheEmbedderIgnoresThem() {
    assertThat(notices("hungry")).isEmpty();
    assertThat(notices("netmf")).singleElement().asString().contains("node attributes");
  }

  @Test
  void theMemoryIsThatOfTheChosenEmbedder() {
    assertThat(refusal("spectral", 100_000)).isEmpty();
    assertThat(refusal("netmf", 100_000)).isPresent();
    assertThat(refusal("netmf", 1000)).isEmpty();
    assertThat(refusal("hungry", 1000)).isPresent();
  }
}
