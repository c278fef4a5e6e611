package org.graphalign.many.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.Groups;
import org.graphalign.api.Input;
import org.graphalign.api.Mapping;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.SetProblem;
import org.graphalign.api.internal.SetShuffle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsTest {
  private static final int NODES = 80;
  private static final Plugins PLUGINS =
      Plugins.builder().provider(new Oracle.Declaration()).build();

  /** Pairs equal numbers, but gets half of them wrong between the graphs of 1 and 2 edges. */
  public static final class Oracle implements Aligner {
    static final AtomicInteger CALLS = new AtomicInteger();

    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      CALLS.incrementAndGet();
      int errs = problem.source().edgeCount() * problem.target().edgeCount() == 2 ? NODES / 2 : 0;
      return Alignment.of(
          problem,
          IntStream.range(0, NODES).map(node -> node < errs ? (node + 1) % errs : node).toArray());
    }

    public static final class Declaration implements AlignerProvider {
      @Override
      public Descriptor descriptor() {
        return Descriptor.builder("oracle", "For tests.").build();
      }

      @Override
      public Class<? extends Aligner> implementation() {
        return Oracle.class;
      }
    }
  }

  private static Graph random(long seed, int edges) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder graph = Graph.builder(NODES);
    IntStream.range(0, edges)
        .forEach(
            edge ->
                graph.addEdge(random.nextInt(NODES), random.nextInt(1 + random.nextInt(NODES))));
    return graph.build();
  }

  private static List<Graph> copies(int count, double loss) {
    SplittableRandom random = new SplittableRandom(5);
    return Stream.generate(() -> random(1, 400).retainEdges(edge -> random.nextDouble() >= loss))
        .limit(count)
        .toList();
  }

  private static List<Graph> withHint(List<Graph> graphs) {
    Attribute size =
        Attribute.numeric("size", IntStream.range(0, NODES).asDoubleStream().toArray());
    return graphs.stream().map(graph -> graph.withNodeAttributes(List.of(size))).toList();
  }

  private static Groups align(String method, List<Graph> graphs, int threads) {
    SetShuffle shuffle = new SetShuffle(graphs, 3);
    return shuffle.undo(
        PLUGINS
            .create(PluginKind.SET_ALIGNER, method, Map.of("effort", 0.05))
            .align(
                shuffle.apply(SetProblem.builder(graphs).build()),
                Context.builder().threads(threads).build()));
  }

  private static double accuracy(Groups groups, int source, int target) {
    return IntStream.range(0, NODES)
            .filter(node -> groups.group(source, node) == groups.group(target, node))
            .count()
        / (double) NODES;
  }

  @ParameterizedTest
  @ValueSource(strings = {"star", "synchronise", "consensus"})
  void aStrangerStaysAloneAndChangesNothingOnAnyThreads(String method) {
    List<Graph> related = copies(4, 0.1);
    Groups without = align(method, related, 1);
    // It has the most edges, so that a star would start from it.
    Groups with =
        align(method, Stream.concat(related.stream(), Stream.of(random(2, 420))).toList(), 2);
    assertThat(accuracy(without, 0, 3)).isGreaterThan(0.9);
    for (int node = 0; node < NODES; node++) {
      assertThat(with.size(with.group(4, node))).isOne();
      assertThat(with.group(3, node)).isEqualTo(without.group(3, node));
      assertThat(with.score(3, node)).isEqualTo(without.score(3, node));
    }
  }

  @Test
  void votesOverruleAWrongPairingWithLinearlyManyCalls() {
    List<Graph> paths = new ArrayList<>();
    Graph.Builder path = Graph.builder(NODES);
    IntStream.range(0, 20).forEach(edge -> paths.add(path.addEdge(edge, edge + 1).build()));
    Oracle.CALLS.set(0);
    List<String> notices = new ArrayList<>();
    Groups groups =
        PLUGINS
            .create(PluginKind.SET_ALIGNER, "synchronise", Map.of("aligner", "oracle"))
            .align(
                SetProblem.builder(paths).build(),
                Context.builder().onNotice(notices::add).build());
    assertThat(groups.count()).isEqualTo(NODES);
    assertThat(accuracy(groups, 0, 1)).isOne();
    assertThat(Oracle.CALLS).hasValue(3 * paths.size());
    assertThat(groups.score(5, 0)).isEqualTo(0.5);
    assertThat(notices).singleElement().asString().contains("oracle gives no probabilities");
  }

  @Test
  void anAlignerMayGiveManyNodesOnePartner() {
    Plugins plugins = Plugins.builder().provider(new Crowd()).build();
    Groups groups =
        plugins
            .create(PluginKind.SET_ALIGNER, "consensus", Map.of("aligner", "crowd"))
            .align(SetProblem.builder(withHint(copies(3, 0.1))).build(), Context.builder().build());
    assertThat(groups.between(0, 1).mapping().matchedCount()).isLessThan(NODES / 4);
  }

  /** Maps every node to the target's first. */
  public static final class Crowd implements Aligner, AlignerProvider {
    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      return Alignment.of(problem, new int[NODES]);
    }

    @Override
    public Descriptor descriptor() {
      return Descriptor.builder("crowd", "For tests.").uses(Input.KNOWN_PAIRS).build();
    }

    @Override
    public Class<? extends Aligner> implementation() {
      return Crowd.class;
    }
  }

  @Test
  void theUnionGetsEveryHint() {
    // No edges, so that only the hints tell the nodes apart.
    List<String> labels = IntStream.range(0, 30).mapToObj(node -> "kind " + node).toList();
    Graph bare = Graph.builder(labels.size()).build();
    Graph labelled = bare.withNodeAttributes(List.of(Attribute.categorical("kind", labels)));
    SetProblem.Builder problem = SetProblem.builder(List.of(labelled, labelled, bare, labelled));
    Candidates.Builder prior = Candidates.builder(30, 30);
    IntStream.range(0, 30).forEach(node -> prior.add(node, node, 1));
    SetProblem posed = problem.prior(2, 0, prior.build()).build();
    SetShuffle shuffle = new SetShuffle(posed.graphs(), 1);
    Groups groups =
        shuffle.undo(
            PLUGINS
                .create(PluginKind.SET_ALIGNER, "consensus")
                .align(shuffle.apply(posed), Context.builder().build()));
    for (int graph = 1; graph < 4; graph++) {
      assertThat(groups.between(0, graph).mapping()).isEqualTo(Mapping.identity(30));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWalkMendsSwappedNodesUnlessAHintMayHavePlacedThem(boolean hinted) {
    List<Graph> graphs = hinted ? withHint(copies(4, 0.2)) : copies(4, 0.2);
    Placement placement = new Placement(SetProblem.builder(graphs).build());
    for (int graph = 1; graph < 4; graph++) {
      for (int node = 0; node < NODES; node++) {
        placement.move(graph, node, placement.slots[0][graph == 3 && node >= 60 ? node ^ 1 : node]);
      }
    }
    Walk.settle(placement, Pairings.ring(List.of(0, 1, 2, 3)), Context.builder().build());
    assertThat(accuracy(placement.groups(), 0, 3)).isCloseTo(hinted ? 0.75 : 1, within(0.05));
  }

  @Test
  void aFusionTakesTheGoodMovesAndLeavesTheBad() {
    Graph graph = random(1, 400);
    Placement placement = new Placement(SetProblem.builder(List.of(graph, graph)).build());
    Union other = new Union(placement, 0.3);
    other.add(0);
    int[] present =
        IntStream.range(0, NODES).map(node -> node < 10 ? (node + 1) % 10 : node).toArray();
    int[] proposed =
        IntStream.range(0, NODES).map(node -> node >= 10 && node < 20 ? node ^ 1 : node).toArray();
    assertThat(Fusion.moves(other, other.layer(1), present, proposed, new double[NODES]))
        .containsExactlyElementsOf(IntStream.range(0, 10).boxed().toList());
  }
}
