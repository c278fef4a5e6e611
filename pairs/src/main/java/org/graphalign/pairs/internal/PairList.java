package org.graphalign.pairs.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;

/**
 * The rows of a file of pairs, looked up in the two graphs, and what they amount to as a truth, a
 * prior and so on.
 */
final class PairList {
  private static final int PAIR_BYTES = 32;

  private final InputFile file;
  private final PairNames names;
  private final PairLookup lookup;
  private final PairFit fit;
  // Only the pairs whose nodes both exist.
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final Set<List<String>> absent = new LinkedHashSet<>();

  private PairList(InputFile file, PairNames names) {
    this.file = file;
    this.names = names;
    lookup = new PairLookup(names);
    fit = new PairFit(file, lookup);
  }

  static PairList read(InputFile file, PairNames names, PairReading reading) throws IOException {
    PairList pairs = new PairList(file, names.asIn(file));
    new PairReader(file, pairs.lookup, reading, pairs::add).read();
    pairs.fit.check();
    pairs.lookup.report(file);
    return pairs;
  }

  private void add(String sourceName, String targetName, double weight) {
    int source = lookup.source(sourceName);
    int target = lookup.target(targetName);
    fit.add(sourceName, targetName, source, target);
    if (source < 0 || target < 0) {
      absent.add(List.of(sourceName, targetName));
      return;
    }
    Limits.requireRoom(file, sources.size(), PAIR_BYTES);
    sources.add(source);
    targets.add(target);
    weights.add(weight);
    lines.add((int) file.text().line());
  }

  /** Returns the pairs of which a graph lacks a node. */
  Set<List<String>> absent() {
    return absent;
  }

  /** A node is no miss if it has another partner, or if its pair is among the known ones. */
  Truth asTruth(Set<List<String>> known) {
    requirePairs();
    Truth found = Truth.of(sources, targets, names);
    absent.removeIf(
        pair ->
            known.contains(pair)
                || (lookup.source(pair.get(0)) >= 0
                    && found.mapping().partner(lookup.source(pair.get(0))) != Mapping.NONE));
    noteAbsent("Each counts as a miss: other tools drop isolated nodes.");
    if (found.all().isPresent()) {
      file.notice(
          "any of a node's partners is right, and "
              + found.ambiguous().count()
              + " of "
              + found.mapping().matchedCount()
              + " nodes have several.");
    }
    return new Truth(
        found.mapping(),
        (int) absent.stream().map(pair -> pair.get(0)).distinct().count(),
        found.all());
  }

  Mapping asKnown() {
    requirePairs();
    requireOnce(targets, sources, names.target(), names.source());
    noteAbsent("They are left out.");
    return onePartnerEach();
  }

  Candidates asPrior() {
    requirePairs();
    Candidates.Builder prior = Candidates.builder(sourceCount(), targetCount());
    IntStream.range(0, sources.size())
        .filter(pair -> weights.getDouble(pair) > 0)
        .forEach(
            pair -> prior.add(sources.getInt(pair), targets.getInt(pair), weights.getDouble(pair)));
    noteAbsent("They are left out.");
    Candidates built = prior.build();
    if (built.size() == 0) {
      throw file.error(
          "every weight is 0, so the prior allows no pair. Check the step that wrote it.");
    }
    return built;
  }

  /** Scores from 0 to 1 are taken for probabilities. */
  Alignment asAlignment() {
    double[] scores = new double[sourceCount()];
    int[] partners = Mapping.empty(sourceCount(), targetCount()).toArray();
    Candidates.Builder ranked = Candidates.builder(sourceCount(), targetCount());
    for (int pair = sources.size() - 1; pair >= 0; pair--) {
      partners[sources.getInt(pair)] = targets.getInt(pair);
      scores[sources.getInt(pair)] = weights.getDouble(pair);
      ranked.add(sources.getInt(pair), targets.getInt(pair), -pair);
    }
    noteAbsent("They are left out.");
    Mapping mapping = Mapping.of(partners, targetCount());
    Candidates candidates = ranked.build();
    Alignment.Builder alignment = Alignment.builder(mapping);
    if (Arrays.stream(scores).allMatch(score -> score >= 0 && score <= 1)) {
      alignment.probabilities(scores);
    } else if (Arrays.stream(scores).allMatch(Double::isFinite)) {
      alignment.scores(scores);
    }
    if (candidates.size() == mapping.matchedCount()) {
      return alignment.build();
    }
    file.notice(
        "some nodes have several rows. The first is taken for the partner, and the others for further candidates.");
    return alignment.candidates(candidates).build();
  }

  private int sourceCount() {
    return names.source().graph().nodeCount();
  }

  private int targetCount() {
    return names.target().graph().nodeCount();
  }

  private void requirePairs() {
    if (sources.isEmpty()) {
      throw file.error("it holds no pairs. Write a source name and a target name on each line.");
    }
  }

  private Mapping onePartnerEach() {
    return Mapping.of(requireOnce(sources, targets, names.source(), names.target()), targetCount());
  }

  private int[] requireOnce(
      IntArrayList keys,
      IntArrayList values,
      NamedGraph<String> keyGraph,
      NamedGraph<String> valueGraph) {
    int[] partners = Mapping.empty(keyGraph.names().size(), 0).toArray();
    for (int pair = 0; pair < keys.size(); pair++) {
      int key = keys.getInt(pair);
      if (partners[key] != Mapping.NONE && partners[key] != values.getInt(pair)) {
        throw file.error(
            lines.getInt(pair),
            Words.quote(keyGraph.names().get(key))
                + " is paired with both "
                + Words.quote(valueGraph.names().get(partners[key]))
                + " and "
                + Words.quote(valueGraph.names().get(values.getInt(pair)))
                + ". Keep one of them.");
      }
      partners[key] = values.getInt(pair);
    }
    return partners;
  }

  private void noteAbsent(String consequence) {
    if (!absent.isEmpty()) {
      List<String> first = absent.iterator().next();
      boolean inSource = lookup.source(first.get(0)) >= 0;
      file.notice(
          "the graphs lack a node of "
              + Words.count(absent.size(), "pair")
              + ", such as "
              + Words.quote(first.get(inSource ? 1 : 0))
              + " in the "
              + (inSource ? "target. " : "source. ")
              + consequence);
    }
  }
}
