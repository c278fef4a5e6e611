package org.graphalign.evaluation.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.junit.jupiter.api.Test;

class MemoryGuardTest {
  record Tight(Descriptor descriptor, Class<? extends Aligner> implementation)
      implements AlignerProvider {
    @Override
    public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
      return Optional.of(MemoryEstimate.of(0, (double) MemoryLimit.of("1g").totalBytes() - 10_000));
    }
  }

  @Test
  void arcsTakeMemoryThatTheEdgesDoNotShow() {
    Arcs.Builder parallel = Arcs.builder();
    IntStream.range(0, 1000).forEach(arc -> parallel.add(0, 2));
    Graph multi = Graph.of(3, parallel.build());
    Graph pair = Graph.builder(2).build();
    MemoryGuard guard =
        new MemoryGuard(
            Plugins.builder()
                .provider(new Tight(Descriptor.builder("tight", "Test.").build(), Aligner.class))
                .build(),
            MemoryLimit.of("1g"));
    Predicate<AlignmentProblem> refused =
        problem ->
            guard
                .refusal(
                    PluginKind.ALIGNER,
                    "tight",
                    Map.of(),
                    ProblemSize.of(problem).withPriorEntries(1))
                .isPresent();
    assertThat(refused)
        .rejects(AlignmentProblem.of(multi.withoutArcs(), pair))
        .accepts(
            AlignmentProblem.of(multi, pair),
            AlignmentProblem.of(pair, multi),
            AlignmentProblem.builder(pair, pair).between(parallel.build()).build());
  }

  record Estimated(String id, double bytes, OptionalDouble seconds) implements AlignerProvider {
    @Override
    public Descriptor descriptor() {
      return Descriptor.builder(id, "Test.").build();
    }

    @Override
    public Class<? extends Aligner> implementation() {
      return Aligner.class;
    }

    @Override
    public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
      return Optional.of(MemoryEstimate.of(bytes, 0));
    }

    @Override
    public OptionalDouble estimateSeconds(ProblemSize size, Parameters parameters) {
      return seconds;
    }
  }

  @Test
  void suggestsOnlyWhatFitsAndIsKnownToEnd() {
    Plugins plugins =
        Plugins.builder()
            .provider(new Estimated("refused", 1e12, OptionalDouble.of(1)))
            .provider(new Estimated("large", 1e12, OptionalDouble.of(1)))
            .provider(new Estimated("slow", 1, OptionalDouble.of(1e5)))
            .provider(new Estimated("untimed", 1, OptionalDouble.empty()))
            .provider(new Estimated("quick", 2, OptionalDouble.of(600)))
            .build();

    assertThat(
            new MemoryGuard(plugins, MemoryLimit.of("1g"))
                .refusal(PluginKind.ALIGNER, "refused", Map.of(), ProblemSize.of(9, 9, 9, 9))
                .orElseThrow())
        .contains("Use quick (")
        .doesNotContain("large", "slow", "untimed");
  }
}
