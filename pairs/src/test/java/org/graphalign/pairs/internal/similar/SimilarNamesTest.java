package org.graphalign.pairs.internal.similar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimilarNamesTest {
  private static final Context CONTEXT = Context.builder().threads(2).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Zoë O'Brien!ZOE_OBRIEN",
        "IL-6!il6",
        "Straße!STRASSE",
        "Łódź!Lodz",
        "ＴＰ５３!tp53",
        "x!X",
        "東京!東京",
        "http://fr.example.org/resource/Caf%C3%A9_100%25!<https://example.org/onto#cafe100>",
        "http://example.org/50%_off/!50 off"
      })
  void caseAccentsPunctuationAndNamespacesDoNotCount(String one, String other) {
    Candidates prior =
        SimilarNames.of(
            List.of(one, "", "--"),
            List.of("zoo", "", other, "http://fr.example.org/resource/"),
            CONTEXT);
    assertThat(prior.target(0, 0)).isEqualTo(2);
    assertThat(prior.score(0, 0)).isOne();
    assertThat(prior.count(1) + prior.count(2)).isZero();
  }

  private static List<String> words(SplittableRandom random, int count) {
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(1, 12), 'a', 'e')
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  private static Set<String> trigrams(String word) {
    Set<String> grams = new HashSet<>();
    for (int at = 0; at < word.length(); at++) {
      String gram = (" " + word + " ").substring(at, at + 3);
      while (!grams.add(gram)) {
        gram += "'";
      }
    }
    return grams;
  }

  @Property(seed = "1", tries = 20)
  void givesTheBestCosinesOfAllPairs(@ForAll long seed) {
    List<String> all = words(new SplittableRandom(seed), 60);
    List<Set<String>> grams = all.stream().map(SimilarNamesTest::trigrams).toList();
    Map<String, Long> counts =
        grams.stream()
            .flatMap(Set::stream)
            .collect(Collectors.groupingBy(gram -> gram, Collectors.counting()));
    java.util.function.ToDoubleBiFunction<Integer, Integer> dot =
        (u, v) ->
            grams.get(u).stream()
                .filter(grams.get(v)::contains)
                .mapToDouble(gram -> Math.pow(Math.log1p(60.0 / counts.getOrDefault(gram, 1L)), 2))
                .sum();
    Candidates prior = SimilarNames.of(all.subList(0, 20), all.subList(20, 60), CONTEXT);
    for (int node = 0; node < 20; node++) {
      int u = node;
      double[] cosines =
          IntStream.range(20, 60)
              .mapToDouble(
                  v ->
                      dot.applyAsDouble(u, v)
                          / Math.sqrt(dot.applyAsDouble(u, u) * dot.applyAsDouble(v, v)))
              .toArray();
      for (int rank = 0; rank < prior.count(u); rank++) {
        assertThat(prior.score(u, rank)).isCloseTo(cosines[prior.target(u, rank)], within(1e-4));
        cosines[prior.target(u, rank)] = 0;
      }
      assertThat(Arrays.stream(cosines).max().orElseThrow())
          .isLessThanOrEqualTo(prior.count(u) == 0 ? 0 : prior.score(u, prior.count(u) - 1) + 1e-4);
    }
  }

  @Test
  void aTieIsKeptWholeOrNotAtAll() {
    assertThat(SimilarNames.of(List.of("smith"), Collections.nCopies(30, "Smith"), CONTEXT).size())
        .isEqualTo(30);
    assertThat(SimilarNames.of(List.of("smith"), Collections.nCopies(300, "Smith"), CONTEXT).size())
        .isZero();
  }

  @Test
  void aSmallBudgetStillFindsAMisspeltName() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> names =
        Stream.generate(
                () ->
                    random
                        .ints(20, 'a', 'g')
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
            .limit(5000)
            .toList();
    Grams grams =
        new Grams(
            5100,
            text ->
                text < 5000
                    ? names.get(text)
                    : new StringBuilder(names.get(text - 5000)).deleteCharAt(text % 20).toString(),
            3,
            6);
    GramIndex.Search search = new GramIndex(grams, IntStream.range(0, 5000).toArray()).new Search();
    assertThat(IntStream.range(0, 100))
        .allMatch(node -> search.near(5000 + node, 1, 100)[0] == node);
  }
}
