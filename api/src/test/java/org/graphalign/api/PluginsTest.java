package org.graphalign.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PluginsTest {
  enum Style {
    PLAIN,
    VERY_FANCY
  }

  private static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 3, "Rounds.").atLeast(1);
  private static final Parameter<Style> STYLE = Parameter.choice("style", Style.PLAIN, "Style.");
  private static final Parameter<String> EMBEDDER =
      Parameter.plugin("embedder", PluginKind.EMBEDDER, "constant", "Embedder.");
  private static final Parameter<Double> VALUE =
      Parameter.real("value", 0.5, "Value.").above(0).atMost(1);

  private static final Parameter<Integer> EMBEDDERS_ROUNDS =
      Parameter.integer("rounds", 20, "Rounds.").atMost(50);

  @Singleton
  static final class Service {}

  static final class Composite implements Aligner {
    @Inject Parameters parameters;

    @Inject
    @Named("embedder")
    Embedder embedder;

    @Inject Service service;

    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      return Alignment.builder(problem.knownPairs()).build();
    }
  }

  static final class Constant implements Embedder {
    @Inject Parameters parameters;

    @Override
    public Embedding embed(Graph graph, int dimension, Context context) {
      return Embedding.of(1, 1, new float[] {parameters.get(VALUE).floatValue()});
    }
  }

  record AlignerOf(Descriptor descriptor, Class<? extends Aligner> implementation)
      implements AlignerProvider {}

  record EmbedderOf(Descriptor descriptor, Class<? extends Embedder> implementation)
      implements EmbedderProvider {}

  static final class Iterating implements Embedder {
    @Inject Parameters parameters;

    @Override
    public Embedding embed(Graph graph, int dimension, Context context) {
      return Embedding.of(1, 1, new float[] {parameters.get(EMBEDDERS_ROUNDS)});
    }
  }

  static final class Wrapper implements Aligner {
    @Inject Parameters parameters;

    @Inject
    @Named("base")
    Aligner base;

    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      return base.align(problem, context);
    }
  }

  private static AlignerOf wrapper(String id, String base) {
    return new AlignerOf(
        Descriptor.builder(id, "Test.")
            .parameters(ROUNDS, Parameter.plugin("base", PluginKind.ALIGNER, base, "Base."))
            .build(),
        Wrapper.class);
  }

  private final Plugins plugins =
      Plugins.builder()
          .provider(wrapper("wrapper", "composite"))
          .provider(wrapper("endless", "endless"))
          .provider(
              new AlignerOf(
                  Descriptor.builder("twins", "Test.")
                      .parameters(
                          EMBEDDER,
                          Parameter.plugin("second", PluginKind.EMBEDDER, "constant", "Another."))
                      .build(),
                  Composite.class))
          .provider(
              new EmbedderOf(
                  Descriptor.builder("iterating", "Test.").parameters(EMBEDDERS_ROUNDS).build(),
                  Iterating.class))
          .provider(
              new AlignerOf(
                  Descriptor.builder("composite", "Test.")
                      .parameters(ROUNDS, STYLE, EMBEDDER)
                      .build(),
                  Composite.class))
          .provider(
              new EmbedderOf(
                  Descriptor.builder("constant", "Test.").parameters(VALUE).build(),
                  Constant.class))
          .build();

  private Composite create(Map<String, ?> given) {
    return (Composite) plugins.create(PluginKind.ALIGNER, "composite", given);
  }

  @Test
  void injectsParametersPartsAndSharedServices() {
    Composite first = create(Map.of("rounds", 7, "style", "very-fancy", "value", "2.5e-1"));
    Composite second = create(Map.of());

    assertThat(first.parameters.get(ROUNDS)).isEqualTo(7);
    assertThat(first.parameters.get(STYLE)).isEqualTo(Style.VERY_FANCY);
    assertThat(first.embedder.embed(null, 1, null).vector(0)).containsExactly(0.25f);
    assertThat(second.embedder.embed(null, 1, null).vector(0)).containsExactly(0.5f);
    assertThat(second.parameters.asMap())
        .isEqualTo(Map.of("rounds", "3", "style", "plain", "embedder", "constant", "value", "0.5"));
    assertThat(first.service).isSameAs(second.service);
  }

  private static float valueOf(Embedder embedder) {
    return embedder.embed(null, 1, null).vector(0)[0];
  }

  @Test
  void aPartMayShareAParametersNameWithItsOwner() {
    Composite built = create(Map.of("embedder", "iterating", "rounds", 7, "embedder.rounds", 9));

    assertThat(built.parameters.get(ROUNDS)).isEqualTo(7);
    assertThat(valueOf(built.embedder)).isEqualTo(9);
    assertThat(valueOf(create(Map.of("embedder", "iterating", "rounds", 70)).embedder))
        .isEqualTo(20);
    assertThatThrownBy(() -> create(Map.of("embedder", "iterating", "embedder.rounds", 70)))
        .hasMessageContaining("'embedder.rounds' must be a whole number, at most 50");
  }

  @Test
  void theShortAndTheFullNameAreOneParameter() {
    assertThat(create(Map.of("embedder.value", 0.25)).parameters)
        .isEqualTo(create(Map.of("value", 0.25)).parameters);
    assertThatThrownBy(() -> create(Map.of("embedder.value", 0.25, "value", 1)))
        .hasMessageContaining("'value' and 'embedder.value' are one parameter");
    assertThatThrownBy(() -> create(Map.of("embedder.vaule", 1)))
        .hasMessageContaining("Did you mean 'embedder.value'?");
  }

  @Test
  void aNameThatTwoPartsShareNeedsItsPrefix() {
    assertThat(plugins.parameters(PluginKind.ALIGNER, "twins", Map.of("second.value", 1)).asMap())
        .containsEntry("embedder.value", "0.5")
        .containsEntry("second.value", "1");
    assertThatThrownBy(() -> plugins.parameters(PluginKind.ALIGNER, "twins", Map.of("value", 1)))
        .hasMessageContainingAll("no parameter 'value'", "embedder.value", "second.value");
  }

  @Test
  void aPartMayHavePartsButNotWithoutEnd() {
    Wrapper outer =
        (Wrapper)
            plugins.create(
                PluginKind.ALIGNER,
                "wrapper",
                Map.of("base.embedder", "iterating", "base.rounds", 4, "base.embedder.rounds", 5));
    Composite inner = (Composite) outer.base;

    assertThat(outer.parameters.get(ROUNDS)).isEqualTo(3);
    assertThat(inner.parameters.get(ROUNDS)).isEqualTo(4);
    assertThat(valueOf(inner.embedder)).isEqualTo(5);
    assertThatThrownBy(() -> plugins.create(PluginKind.ALIGNER, "endless"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("without end");
  }

  @Test
  void mistakesNameTheRemedy() {
    assertThatThrownBy(() -> plugins.create(PluginKind.ALIGNER, "compostie"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean 'composite'?");
    assertThatThrownBy(() -> create(Map.of("ruonds", 1)))
        .hasMessageContaining("Did you mean 'rounds'?");
    assertThatThrownBy(() -> create(Map.of("embedder", "xyz")))
        .hasMessageContaining("Choose from: constant, iterating.");
    assertThatThrownBy(() -> create(Map.of("style", "plian")))
        .hasMessageContaining("Did you mean 'plain'?");
    for (Object bad : List.of(0, 1.5, "many", "1e99")) {
      assertThatThrownBy(() -> create(Map.of("rounds", bad)))
          .hasMessageContaining("a whole number, at least 1, not '" + bad);
    }
    for (Object bad : List.of(0, 1.01, "NaN")) {
      assertThatThrownBy(() -> create(Map.of("value", bad)))
          .hasMessageContaining("a number, above 0, at most 1");
    }
  }

  @Test
  void aRequiredParameterMustBeSet() {
    List<Parameter<?>> declared = List.of(Parameter.text("run", "", "The program.").required());
    assertThatThrownBy(() -> Parameters.parse("command", declared, Map.of()))
        .hasMessage("command needs the parameter 'run': The program.");
  }
}
