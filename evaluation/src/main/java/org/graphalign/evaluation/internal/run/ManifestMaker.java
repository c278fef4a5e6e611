package org.graphalign.evaluation.internal.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphalign.api.Descriptor;
import org.graphalign.api.GeneratorProvider;
import org.graphalign.api.MetricProvider;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.Provider;
import org.graphalign.common.internal.plugin.Revised;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.config.ResolvedConfig;
import org.graphalign.evaluation.internal.dataset.Survey;
import org.graphalign.store.internal.Manifest;
import org.graphalign.store.internal.MetricInfo;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.Reference;

/** Describes a plan, and this machine, for the result folder. */
record ManifestMaker(Experiment experiment, Plugins plugins, List<Survey> surveys) {
  Manifest make(RunKeys keys, List<PlannedRun> runs, List<String> notices) {
    return new Manifest(
        Manifest.FORMAT,
        experiment.name(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        ResolvedConfig.of(experiment),
        experiment.file().toString(),
        keys.inputs(),
        keys.code(),
        Machine.describe(),
        experiment.metrics().entrySet().stream()
            .map(column -> metricInfo(column.getKey(), column.getValue().id()))
            .toList(),
        references(),
        runs,
        notices,
        revisions(),
        dropped());
  }

  private MetricInfo metricInfo(String column, String id) {
    MetricProvider metric = (MetricProvider) plugins.provider(PluginKind.METRIC, id);
    return new MetricInfo(column, metric.descriptor().description(), metric.higherIsBetter());
  }

  /** Other plugins are told apart by their jars, which for ours change with every release. */
  private Map<String, Integer> revisions() {
    Map<String, Integer> revisions = new TreeMap<>();
    for (Provider<?> plugin : usedPlugins()) {
      Class<?> type = plugin.getClass();
      if (type.getName().startsWith("org.graphalign.")
          && getClass().getClassLoader().equals(type.getClassLoader())) {
        revisions.merge(
            plugin.descriptor().id(),
            plugin instanceof Revised revised ? revised.revision() : 1,
            Math::max);
      }
    }
    return revisions;
  }

  private Map<String, List<String>> dropped() {
    Map<String, List<String>> dropped = new TreeMap<>();
    for (Survey survey : surveys) {
      Optional.ofNullable(survey.dataset().dropped())
          .ifPresent(lost -> dropped.put(survey.dataset().name(), lost));
    }
    return dropped;
  }

  private List<Provider<?>> usedPlugins() {
    List<Provider<?>> used = new ArrayList<>();
    experiment.contenders().stream()
        .flatMap(contender -> contender.methods().stream())
        .forEach(
            method -> method.parts().forEach((kind, choice) -> addWithParts(kind, choice, used)));
    experiment.noise().forEach(noise -> addWithParts(PluginKind.NOISE_MODEL, noise.model(), used));
    experiment.metrics().values().forEach(metric -> addWithParts(PluginKind.METRIC, metric, used));
    experiment.datasets().stream()
        .flatMap(dataset -> Stream.ofNullable(dataset.generator()))
        .forEach(generator -> addWithParts(PluginKind.GENERATOR, generator, used));
    return used;
  }

  /** Adds a plugin, and those that its parameters name. */
  private void addWithParts(PluginKind<?> kind, Choice choice, List<Provider<?>> used) {
    used.add(plugins.provider(kind, choice.id()));
    Parameters values = plugins.parameters(kind, choice.id(), choice.params());
    for (Parameter<?> parameter : plugins.declaredParameters(kind, choice.id(), choice.params())) {
      parameter
          .pluginKind()
          .ifPresent(part -> used.add(plugins.provider(part, values.get(parameter).toString())));
    }
  }

  private List<Reference> references() {
    // A generator is cited under its dataset's name.
    List<Descriptor> used =
        usedPlugins().stream()
            .filter(plugin -> !(plugin instanceof GeneratorProvider))
            .map(Provider::descriptor)
            .toList();
    Set<Reference> references = new LinkedHashSet<>();
    used.forEach(
        plugin ->
            plugin
                .citations()
                .forEach(citation -> references.add(Reference.of(plugin.id(), citation))));
    surveys.forEach(
        survey ->
            survey
                .citations()
                .forEach(
                    citation -> references.add(Reference.of(survey.dataset().name(), citation))));
    return List.copyOf(references);
  }
}
