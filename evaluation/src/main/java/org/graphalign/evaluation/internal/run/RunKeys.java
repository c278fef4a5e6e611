package org.graphalign.evaluation.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.Provider;
import org.graphalign.common.internal.plugin.Extended;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Contender;
import org.graphalign.evaluation.internal.config.Dataset;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.run.code.ProgramCode;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.pairs.internal.catalogue.Catalogue;
import org.graphalign.store.internal.HashedFile;
import org.graphalign.store.internal.Json;

/**
 * Names each run by a hash of all that decides its result: seed, data, noise, parameters, code and
 * metrics. Paths and labels are left out, so results survive a move or a new label.
 */
final class RunKeys {
  private final Plugins plugins;
  private final FileHashes hashes;
  private final CodeFinder code;
  private final ProgramCode programs;
  private final Set<HashedFile> inputs = new LinkedHashSet<>();
  private final Set<HashedFile> codeUsed = new LinkedHashSet<>();
  private final Map<List<Object>, String> codeHashes = new HashMap<>();
  private final Map<Method, String> methodHashes = new HashMap<>();
  private final String framework;
  private final String measures;

  RunKeys(
      Plugins plugins,
      FileHashes hashes,
      CodeFinder code,
      ProgramCode programs,
      Map<String, Choice> metrics) {
    this.plugins = plugins;
    this.programs = programs;
    this.hashes = hashes;
    this.code = code;
    framework = hashOfCode("graphalign", code.framework());
    List<String> parts = new ArrayList<>();
    new TreeMap<>(metrics)
        .forEach(
            (column, metric) ->
                parts.addAll(
                    List.of(column, Json.line(metric), codeOf(PluginKind.METRIC, metric))));
    measures = FileHashes.ofTexts(parts);
  }

  /**
   * Folders are merged by this hash and by that of a contender, so neither may change between
   * releases.
   */
  String pair(PairRecipe recipe) {
    Dataset dataset = recipe.dataset();
    Map<String, String> contents = new TreeMap<>();
    dataset
        .files()
        .forEach(
            (key, path) -> {
              Bundle bundle = Bundle.of(Path.of(path));
              String sha256 = hashes.of(bundle.file());
              contents.put(key, sha256 + bundle.part().map(part -> ":" + part).orElse(""));
              inputs.add(new HashedFile(dataset.name(), bundle.file().toString(), sha256));
            });
    Dataset placeless =
        dataset.placeless(contents, Catalogue.withoutDefaults(dataset.name(), dataset.reading()));
    return FileHashes.ofTexts(List.of(Json.line(recipe.withDataset(placeless))));
  }

  String contender(Contender contender) {
    List<String> parts = new ArrayList<>(List.of(grid(contender.grid())));
    contender.perDataset().forEach((dataset, own) -> parts.addAll(List.of(dataset, grid(own))));
    return parts.size() == 1 ? parts.get(0) : FileHashes.ofTexts(parts);
  }

  String grid(List<Method> grid) {
    return FileHashes.ofTexts(
        grid.stream()
            .flatMap(method -> method.parts().entrySet().stream())
            .map(part -> Json.line(asFirstReleased(part.getKey(), part.getValue())))
            .toList());
  }

  /** Leaves out the parameters that a later release added, where they have their defaults. */
  private Choice asFirstReleased(PluginKind<?> kind, Choice choice) {
    Provider<?> provider = plugins.provider(kind, choice.id());
    if (!(provider instanceof Extended extended)) {
      return choice;
    }
    Map<String, String> params = new LinkedHashMap<>(choice.params());
    Map<String, String> defaults = plugins.parameters(kind, choice.id(), Map.of()).asMap();
    extended.addedParameters().forEach(name -> params.remove(name, defaults.get(name)));
    return new Choice(choice.id(), params);
  }

  /**
   * Returns the key of an aligner's call. Its copy counts the earlier runs that differ from it in
   * labels alone.
   */
  String answer(PairRecipe recipe, List<Method> grid, int copy) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                framework,
                pair(recipe),
                Json.line(recipe.dataset().reading()),
                grid(grid),
                Integer.toString(copy)));
    grid.forEach(method -> parts.add(codeOf(method)));
    if (recipe.dataset().generator() != null) {
      parts.add(codeOf(PluginKind.GENERATOR, recipe.dataset().generator()));
    }
    if (recipe.noise() != null) {
      parts.add(codeOf(PluginKind.NOISE_MODEL, recipe.noise()));
    }
    return FileHashes.ofTexts(parts);
  }

  String run(String answer) {
    return FileHashes.ofTexts(List.of(answer, measures));
  }

  /** Returns the data files behind the keys so far. */
  List<HashedFile> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns the jars and scripts behind the keys so far. */
  List<HashedFile> code() {
    return List.copyOf(codeUsed);
  }

  /** Hashes the jars of a method, and the scripts that it names. */
  private String codeOf(Method method) {
    return methodHashes.computeIfAbsent(
        method,
        unknown -> {
          List<String> parts = new ArrayList<>(programs.scriptHashes(method));
          method.parts().forEach((kind, choice) -> parts.add(codeOf(kind, choice)));
          programs
              .named(method)
              .forEach(
                  (file, sha256) ->
                      codeUsed.add(new HashedFile(method.aligner().id(), file.toString(), sha256)));
          return FileHashes.ofTexts(parts);
        });
  }

  private String codeOf(PluginKind<?> kind, Choice choice) {
    return codeHashes.computeIfAbsent(
        List.of(kind, choice),
        unknown -> {
          Set<Path> own = code.of(kind, choice);
          own.removeAll(code.framework());
          return hashOfCode(choice.id(), own);
        });
  }

  private String hashOfCode(String user, Set<Path> files) {
    files.forEach(file -> codeUsed.add(new HashedFile(user, file.toString(), hashes.of(file))));
    return FileHashes.ofTexts(files.stream().map(hashes::of).sorted().toList());
  }
}
