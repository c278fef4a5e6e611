package org.graphalign.evaluation.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.Inputs;
import org.graphalign.api.internal.Part;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Contender;
import org.graphalign.evaluation.internal.config.Dataset;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.Survey;
import org.graphalign.evaluation.internal.metric.GoJaccard;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.pairs.internal.catalogue.Catalogue;

/** What reading the data and planning have to say of the results, to the user and in the report. */
final class PlanNotices {
  private final Experiment experiment;
  private final Plugins plugins;
  private final Set<String> told = new LinkedHashSet<>();
  private final Set<String> stored = new LinkedHashSet<>();

  PlanNotices(Experiment experiment, Plugins plugins) {
    this.experiment = experiment;
    this.plugins = plugins;
  }

  /** Reads a dataset, and keeps what its files give to notice. */
  Survey survey(Dataset dataset, Catalogue catalogue) {
    List<String> heard = new ArrayList<>();
    Survey survey = Survey.of(dataset, catalogue, plugins, heard::add);
    told.addAll(heard);
    heard.forEach(notice -> stored.add(forReaders(notice, survey.dataset())));
    return survey;
  }

  /** A report is passed on to others, so it names the dataset and not the folders of its files. */
  private static String forReaders(String notice, Dataset dataset) {
    String text = notice;
    for (String path : dataset.files().values()) {
      Path file = Bundle.of(Path.of(path)).file();
      text = text.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    String name = dataset.name();
    return text.startsWith(name + ":") || text.startsWith(name + " ") ? text : name + ": " + text;
  }

  void addUnusedInputs(List<Survey> surveys) {
    if (experiment.metrics().values().stream().map(Choice::id).noneMatch(GoJaccard.ID::equals)) {
      for (Dataset dataset : experiment.datasets()) {
        if (dataset.hasAnnotations()) {
          add(
              dataset.name()
                  + " has annotations. To measure by them, add "
                  + GoJaccard.ID
                  + " to 'metrics'.");
        }
      }
    }
    experiment.contenders().forEach(contender -> addIgnoredInputs(contender, surveys));
  }

  private void addIgnoredInputs(Contender contender, List<Survey> surveys) {
    List<Descriptor> parts = new ArrayList<>();
    for (Method method : contender.grid()) {
      method
          .parts()
          .forEach(
              (kind, choice) ->
                  parts.addAll(Part.of(plugins, kind, choice.id(), choice.params()).descriptors()));
    }
    Map<Set<Input>, Set<String>> datasets = new LinkedHashMap<>();
    for (Survey survey : surveys) {
      if (!contender.runsOn(survey.dataset()) || contender.objection(survey.inputs()).isPresent()) {
        continue;
      }
      for (Set<Input> ignored : Inputs.ignored(survey.inputs(), parts)) {
        datasets
            .computeIfAbsent(ignored, first -> new LinkedHashSet<>())
            .add(survey.dataset().name());
      }
    }
    datasets.forEach(
        (ignored, names) ->
            add(
                contender.label()
                    + " cannot use the "
                    + Inputs.words(ignored)
                    + " of "
                    + String.join(", ", names)
                    + "."));
  }

  private void add(String notice) {
    told.add(notice);
    stored.add(notice);
  }

  void tell(Consumer<String> user) {
    told.forEach(user);
  }

  List<String> stored() {
    return List.copyOf(stored);
  }
}
