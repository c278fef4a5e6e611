package org.graphalign.benchmarks.internal.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.Permutations;
import org.graphalign.api.internal.TargetShuffle;
import org.graphalign.evaluation.internal.generate.Generators;
import org.graphalign.evaluation.internal.noise.Giveaway;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.pairs.internal.catalogue.Catalogue;

/** The noisy copies of one graph. Making this checks all that it needs. */
final class Pairs {
  private static final int WARM_UP_NODES = 600;
  private static final int WARM_UP_DEGREE = 10;
  private static final double WARM_UP_NOISE = 0.05;

  private final String name;
  private final Supplier<Graph> original;
  private final NoiseModel noise;
  private final double knownShare;
  private final int trials;
  private final Context context;

  Pairs(String name, TimingOptions options, Plugins plugins) {
    this.name = name;
    Generators generators = new Generators(plugins);
    original =
        generators.ids().contains(name)
            ? generated(name, options, generators)
            : stored(name, options);
    noise = plugins.create(PluginKind.NOISE_MODEL, options.noiseModel);
    knownShare = options.checkedKnownShare();
    trials = options.trials;
    context = Context.builder().seed(options.seed).build();
  }

  String name() {
    return name;
  }

  private static Supplier<Graph> generated(
      String id, TimingOptions options, Generators generators) {
    generators.size(id, options.graphParameters);
    return () ->
        generators.generate(
            id, options.graphParameters, Context.builder().seed(options.seed).build());
  }

  private static Supplier<Graph> stored(String name, TimingOptions options) {
    Path folder = options.dataDir;
    Path file =
        Files.isRegularFile(folder.resolve(name))
            ? folder.resolve(name)
            : Catalogue.standard(folder, true, message -> {})
                .find(name)
                .orElseThrow(
                    () ->
                        new InputException(
                            "%s has no graph '%s'. Name the folder that does with --data-dir."
                                .formatted(folder, name)));
    return () ->
        Giveaway.keepOnly(
            List.of(), GraphFiles.read(file, ReadOptions.DETECT).graph(), Optional.empty());
  }

  /** Writes the warm-up and the trials, and returns each trial's true pairs that are not known. */
  List<Mapping> write(double level, Exchange exchange) throws IOException {
    write(warmUpGraph(context.random()), WARM_UP_NOISE, Exchange.WARM_UP, exchange);
    Graph graph = original.get();
    List<Mapping> truths = new ArrayList<>();
    for (int index = 0; index < trials; index++) {
      truths.add(write(graph, level, index, exchange));
    }
    return truths;
  }

  private Mapping write(Graph graph, double level, int index, Exchange exchange)
      throws IOException {
    Context own = context.derive(name + " " + level + " " + index);
    GraphPair copy = noise.apply(graph, level, own.derive("noise"));
    int targets = copy.target().nodeCount();
    GraphPair pair = new TargetShuffle(targets, own.derive("shuffle").seed()).apply(copy);
    int[] hidden = pair.truth().toArray();
    int[] known = Mapping.empty(hidden.length, targets).toArray();
    int[] order = Permutations.random(hidden.length, own.derive("known").random());
    for (int k = 0; k < Math.round(knownShare * hidden.length); k++) {
      known[order[k]] = hidden[order[k]];
      hidden[order[k]] = Mapping.NONE;
    }
    exchange.put(
        index,
        new Trial(Trial.Edges.of(pair.source()), Trial.Edges.of(pair.target()), known, own.seed()));
    return Mapping.of(hidden, targets);
  }

  private static Graph warmUpGraph(SplittableRandom random) {
    Graph.Builder graph = Graph.builder(WARM_UP_NODES);
    for (int edge = 0; edge < WARM_UP_NODES * WARM_UP_DEGREE / 2; edge++) {
      int node = edge % WARM_UP_NODES;
      graph.addEdge(node, random.nextInt(node + 1));
    }
    return graph.build();
  }
}
