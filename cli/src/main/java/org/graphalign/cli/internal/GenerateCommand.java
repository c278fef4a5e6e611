package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.primitives.Doubles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.InputException;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.Seeds;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.api.internal.TargetShuffle;
import org.graphalign.evaluation.internal.config.DecimalComma;
import org.graphalign.evaluation.internal.generate.Generators;
import org.graphalign.evaluation.internal.generate.NodeAttributes;
import org.graphalign.evaluation.internal.noise.Giveaway;
import org.graphalign.evaluation.internal.noise.NoisyCopies;
import org.graphalign.pairs.internal.NodeTypes;
import org.jspecify.annotations.Nullable;

/** Writes a noisy, shuffled copy of a graph with its truth, for any program to align. */
@com.beust.jcommander.Parameters(
    commandNames = "generate",
    commandDescription = "Make a noisy pair with its truth, from a file, a dataset or a generator.")
final class GenerateCommand implements Command {
  @Parameter(description = "GRAPH --noise P --out DIR", splitter = Verbatim.class)
  private List<String> operands = new ArrayList<>();

  @ParametersDelegate private GraphOperand graphOperand = new GraphOperand();
  @ParametersDelegate private PluginOptions pluginOptions = new PluginOptions();

  @Parameter(
      names = "--noise",
      required = true,
      description = "P  The level of noise, from 0 to 1.")
  private String noise = "";

  @Parameter(
      names = "--noise-model",
      description = "ID  The kind of noise; see 'graphalign list'. Default: remove.")
  private String noiseModel = "remove";

  @Parameter(
      names = "--param",
      splitter = Verbatim.class,
      description = "KEY=VALUE  A parameter of the generator that GRAPH names. May be repeated.")
  private List<String> parameters = new ArrayList<>();

  @Parameter(
      names = "--attributes",
      splitter = Verbatim.class,
      description =
          "KEY=VALUE  Add random node attributes, in source-attributes.tsv and target-attributes.tsv. KEY is count, values (of each) or noise. May be repeated.")
  private List<String> attributes = new ArrayList<>();

  @Parameter(
      names = "--keep",
      description =
          "weights,attributes  Copy the file's weights or attributes unchanged. Default: neither.")
  private List<String> keep = new ArrayList<>();

  @Parameter(
      names = "--node-type",
      description =
          "ATTRIBUTE  A file's node attribute that says which nodes may be partners. The copies keep it.")
  private @Nullable String nodeType;

  @Parameter(names = "--seed", description = "N  The seed of all randomness. Default: 0.")
  private long seed;

  @Parameter(
      names = "--out",
      required = true,
      description = "DIR  The folder for source.tsv, target.tsv and truth.tsv.")
  private String out = "";

  @ParametersDelegate private MemoryFlag memoryFlag = new MemoryFlag();

  @Override
  public DeclaredFlags declared() {
    return graphOperand.reading;
  }

  @Override
  public int run(Terminal terminal) {
    memoryFlag.check();
    Arguments.requireOperands(operands, "GRAPH");
    double level = level();
    Plugins plugins = pluginOptions.load(terminal);
    NoiseModel model = plugins.create(PluginKind.NOISE_MODEL, noiseModel);
    Parameters attributeParameters =
        Parameters.parse(
            "--attributes",
            NodeAttributes.descriptor().parameters(),
            KeyValues.parse("--attributes", attributes));
    String operand = operands.get(0);
    Generators generators = new Generators(plugins);
    boolean generated =
        generators.ids().contains(operand) && !Files.isRegularFile(Path.of(operand));
    requireFittingFlags(operand, generated, generators);
    List<Path> inputs = generated ? List.of() : List.of(graphOperand.locate(operand, terminal));
    PairFolder folder =
        new PairFolder(
            Path.of(out),
            !attributes.isEmpty() || keep.contains(Giveaway.ATTRIBUTES.word()) || nodeType != null,
            inputs);
    NamedGraph<String> original =
        generated ? generate(operand, generators, terminal) : read(inputs.get(0), terminal);

    Context context =
        Context.builder().seed(Seeds.derive(seed, "noise")).onNotice(terminal::notice).build();
    GraphPair noisy =
        NoisyCopies.make(
            model,
            plugins.provider(PluginKind.NOISE_MODEL, noiseModel).descriptor(),
            original.graph(),
            level,
            context);
    if (!attributes.isEmpty()) {
      noisy = NodeAttributes.apply(noisy, attributeParameters, Seeds.derive(seed, "attributes"));
    }
    GraphPair pair =
        new TargetShuffle(noisy.target().nodeCount(), Seeds.derive(seed, "target names"))
            .apply(noisy);
    NamedGraph<String> source =
        pair.source().nodeCount() == original.names().size()
            ? original.withGraph(pair.source())
            : numbered(pair.source());
    NamedGraph<String> target = numbered(pair.target());

    folder.write(source, target, pair.truth(), terminal);
    return DONE;
  }

  private double level() {
    DecimalComma.refuseIn(noise.strip());
    Double level = Doubles.tryParse(noise.strip());
    if (level == null || !(level >= 0 && level <= 1)) {
      throw new InputException(
          "--noise is a share from 0 to 1, not " + noise + ". For 5%, give 0.05.");
    }
    return level;
  }

  private void requireFittingFlags(String operand, boolean generated, Generators generators) {
    if (!generated && !parameters.isEmpty()) {
      throw new InputException(
          "--param is for a generator, and '"
              + operand
              + "' is none."
              + Suggestions.remedy(operand, generators.ids()));
    } else if (generated && (!keep.isEmpty() || nodeType != null)) {
      throw new InputException(
          "--keep and --node-type are for a file, and '"
              + operand
              + "' is a generator. Leave them out.");
    }
    for (String word : keep) {
      if (!Giveaway.WORDS.contains(word)) {
        throw new InputException(
            "--keep does not take '" + word + "'." + Suggestions.remedy(word, Giveaway.WORDS));
      }
    }
  }

  /** Returns a file's graph, less what its copies drop. */
  private NamedGraph<String> read(Path file, Terminal terminal) {
    NamedGraph<String> named = graphOperand.read(file, terminal).named();
    Graph graph = named.graph();
    Optional<String> type = Optional.ofNullable(nodeType);
    type.ifPresent(
        name -> NodeTypes.apply(AlignmentProblem.of(graph, graph), name, terminal::notice));
    Giveaway.notices(keep, graph, type, "--keep").forEach(terminal::notice);
    return named.withGraph(Giveaway.keepOnly(keep, graph, type));
  }

  private NamedGraph<String> generate(String id, Generators generators, Terminal terminal) {
    Context context =
        Context.builder().seed(Seeds.derive(seed, "graph")).onNotice(terminal::notice).build();
    return numbered(generators.generate(id, KeyValues.parse("--param", parameters), context));
  }

  private static NamedGraph<String> numbered(Graph graph) {
    return NamedGraph.of(
        graph, IntStream.range(0, graph.nodeCount()).mapToObj(String::valueOf).toList());
  }
}
