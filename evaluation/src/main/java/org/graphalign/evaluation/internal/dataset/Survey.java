package org.graphalign.evaluation.internal.dataset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Citation;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Dataset;
import org.graphalign.evaluation.internal.generate.Generators;
import org.graphalign.evaluation.internal.noise.Giveaway;
import org.graphalign.formats.internal.graph.GraphFile;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.pairs.internal.LoadedPair;
import org.graphalign.pairs.internal.LoadedSet;
import org.graphalign.pairs.internal.NodeTypes;
import org.graphalign.pairs.internal.PairFiles;
import org.graphalign.pairs.internal.SetFiles;
import org.graphalign.pairs.internal.catalogue.Catalogue;
import org.graphalign.pairs.internal.catalogue.Entry;
import org.graphalign.pairs.internal.catalogue.Provenance;

/**
 * What is known of a dataset before any run. Its files are read once for this, so that a bad one
 * stops the experiment at its start; a generated graph is not made.
 *
 * @param dataset with its file, if the config gave a name alone
 * @param size before noise
 * @param inputs what its problems hold besides bare edges
 * @param attributes those inputs of a real pair that are attributes, unless they are the node type
 */
public record Survey(
    Dataset dataset,
    ProblemSize size,
    Set<Input> inputs,
    Set<Input> attributes,
    List<Citation> citations) {

  /**
   * Finds and reads a dataset.
   *
   * @throws InputException if it cannot be had, with its line in the config
   */
  public static Survey of(
      Dataset dataset, Catalogue catalogue, Plugins plugins, Consumer<String> notices) {
    try {
      if (dataset.isRealPair()) {
        return ofPair(dataset, List.of(), notices);
      }
      if (dataset.isReal()) {
        return ofSet(dataset, List.of(), notices);
      }
      if (dataset.wantsPublishedSplit()) {
        return ofPair(
            dataset.withPair(catalogue.fetchPublishedSplit(dataset.entry())),
            Entry.citationsOf(dataset.entry()),
            notices);
      }
      if (dataset.isNameOnly() && catalogue.isSet(dataset.name())) {
        return ofSet(
            dataset.withSet(
                catalogue.fetchSet(dataset.name()), catalogue.readingOfSet(dataset.name())),
            Entry.citationsOf(dataset.name()),
            notices);
      }
      if (dataset.isNameOnly() && catalogue.isPair(dataset.name())) {
        return ofPair(
            dataset.withPair(catalogue.fetchPair(dataset.name())),
            Entry.citationsOf(dataset.name()),
            notices);
      }
      if (dataset.isNameOnly()) {
        Path file = catalogue.fetch(dataset.name());
        Provenance found = Provenance.of(dataset.name(), file, dataset.reading(), notices);
        return ofFile(dataset.withFile(file, found.reading()), found.citations(), notices);
      }
      Choice choice = dataset.generator();
      if (choice == null) {
        return ofFile(dataset, List.of(), notices);
      }
      return new Survey(
          dataset,
          new Generators(plugins).size(choice.id(), choice.params()),
          inputs(dataset, Set.of()),
          Set.of(),
          plugins.provider(PluginKind.GENERATOR, choice.id()).descriptor().citations());
    } catch (InputException mistake) {
      boolean missing =
          dataset.files().values().stream().map(Path::of).anyMatch(file -> !Bundle.exists(file));
      throw new InputException(
          dataset.place()
              + ": "
              + mistake.getMessage()
              + (missing
                  ? " A relative path starts at the config's folder, or else at --data-dir."
                  : ""),
          mistake);
    }
  }

  private static Survey ofPair(
      Dataset dataset, List<Citation> citations, Consumer<String> notices) {
    LoadedPair pair = PairFiles.load(dataset.pairSpec());
    pair.notices().forEach(notices);
    pair.advice().forEach(advice -> notices.accept(dataset.name() + ": " + advice));
    if (pair.truth().isEmpty()) {
      notices.accept(dataset.name() + " has no 'truth', so its accuracy is left empty.");
    }
    return new Survey(
        dataset,
        ProblemSize.of(pair.problem()),
        inputs(dataset, LoadedPair.inputs(pair.problem(), dataset.pairSpec())),
        attributes(pair.problem()),
        citations);
  }

  private static Survey ofSet(Dataset dataset, List<Citation> citations, Consumer<String> notices) {
    LoadedSet set = SetFiles.load(dataset.setSpec(), Context.builder().build());
    set.notices().forEach(notices);
    if (set.truth().isEmpty()) {
      notices.accept(dataset.name() + " has no 'truth', so its accuracy is left empty.");
    }
    return new Survey(
        dataset,
        ProblemSize.of(set.problem()),
        inputs(dataset, set.problem().inputs()),
        Set.of(),
        citations);
  }

  private static Set<Input> attributes(AlignmentProblem problem) {
    Set<Input> inputs = problem.inputs();
    inputs.retainAll(Set.of(Input.NODE_ATTRIBUTES, Input.NODE_SETS, Input.EDGE_ATTRIBUTES));
    if (problem.nodeType().isPresent() && problem.source().nodeAttributes().size() == 1) {
      inputs.remove(Input.NODE_ATTRIBUTES);
    }
    return inputs;
  }

  private static Survey ofFile(
      Dataset dataset, List<Citation> citations, Consumer<String> notices) {
    GraphFile file = dataset.readGraph();
    file.notices().forEach(notices);
    Graph graph = file.graph();
    // Checked on the whole graph, so that a misspelt type is answered with the file's columns.
    dataset
        .nodeType()
        .ifPresent(name -> NodeTypes.apply(AlignmentProblem.of(graph, graph), name, notices));
    Giveaway.notices(dataset.kept(), graph, dataset.nodeType(), "keep:")
        .forEach(notice -> notices.accept(dataset.name() + ": " + notice));
    Graph copy = Giveaway.keepOnly(dataset.kept(), graph, dataset.nodeType());
    AlignmentProblem.Builder copies = AlignmentProblem.builder(copy, copy);
    dataset.nodeType().ifPresent(copies::nodeType);
    AlignmentProblem problem = copies.build();
    List<String> dropped = new ArrayList<>(Giveaway.in(graph, dataset.nodeType()));
    dropped.removeAll(dataset.kept());
    return new Survey(
        dataset.withDropped(dropped),
        ProblemSize.of(problem),
        inputs(dataset, problem.inputs()),
        Set.of(),
        citations);
  }

  private static Set<Input> inputs(Dataset dataset, Set<Input> inFiles) {
    Set<Input> inputs = EnumSet.noneOf(Input.class);
    inputs.addAll(inFiles);
    if (dataset.attributes() != null) {
      inputs.add(Input.NODE_ATTRIBUTES);
    }
    if (dataset.knownShare() > 0) {
      inputs.add(Input.KNOWN_PAIRS);
    }
    if (dataset.isPartial()) {
      inputs.add(Input.PARTIAL);
    }
    return inputs;
  }
}
