package org.graphalign.cascade.internal.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.cascade.internal.Samples;
import org.graphalign.cascade.internal.graph.Instance;
import org.junit.jupiter.api.Test;

class CopyTest {
  /** Adds each node's images in all induced copies, by trying every way. */
  private static void collect(
      Graph part, Graph whole, int[] images, int node, List<Set<Integer>> all) {
    if (node == images.length) {
      IntStream.range(0, node).forEach(each -> all.get(each).add(images[each]));
      return;
    }
    for (int other = 0; other < whole.nodeCount(); other++) {
      images[node] = other;
      if (IntStream.range(0, node)
          .allMatch(
              before ->
                  images[before] != images[node]
                      && part.hasEdge(before, node)
                          == whole.hasEdge(images[before], images[node]))) {
        collect(part, whole, images, node + 1, all);
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void findsACopyIfThereIsOneAndIsSureOnlyOfForcedPairs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph part = Samples.random(6, random.nextInt(6, 20), random);
    Graph whole = Samples.random(12, random.nextInt(15, 50), random);
    List<Set<Integer>> all = Stream.<Set<Integer>>generate(HashSet::new).limit(6).toList();
    collect(part, whole, new int[6], 0, all);
    AlignmentProblem problem = AlignmentProblem.of(part, whole);
    Context context = Context.builder().build();
    Instance instance = new Instance(problem, context);

    Optional<Copy> copy = Copy.find(problem, instance, context);

    assertThat(copy.isPresent()).isEqualTo(!all.get(0).isEmpty());
    copy.ifPresent(
        found -> {
          for (int node = 0; node < 6; node++) {
            int image = found.matching().partners[node];
            Set<Integer> possible = all.get(instance.source.original[node]);
            assertThat(possible).contains(instance.target.original[image]);
            assertThat(found.of(node, image) == 1).isEqualTo(possible.size() == 1);
          }
        });
  }

  @Test
  void aLabelledPatternMayLackEdgesOfTheWhole() {
    Graph path =
        Graph.builder(3)
            .addEdge(0, 1)
            .addEdge(1, 2)
            .build()
            .withNodeAttributes(List.of(Attribute.categorical("kind", List.of("c", "a", "b"))));
    Graph complete =
        Samples.random(6, 500, new SplittableRandom(1))
            .withNodeAttributes(
                List.of(Attribute.categorical("kind", List.of("a", "b", "c", "d", "d", "e"))));
    List<String> notices = new ArrayList<>();
    assertThat(
            GraphAlign.using("cascade")
                .withContext(Context.builder().onNotice(notices::add).build())
                .align(AlignmentProblem.of(path, complete))
                .mapping()
                .toArray())
        .containsExactly(2, 0, 1);
    assertThat(notices).singleElement().asString().contains("has further edges");
    assertThat(
            GraphAlign.using("cascade")
                .align(AlignmentProblem.of(complete, path))
                .mapping()
                .toArray())
        .containsExactly(1, 2, 0, -1, -1, -1);
  }
}
