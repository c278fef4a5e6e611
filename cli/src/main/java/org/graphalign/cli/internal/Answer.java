package org.graphalign.cli.internal;

import com.google.common.io.ByteArrayDataInput;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.pairs.internal.LoadedPair;

/**
 * All that an aligner gave. Python keeps it as a text, and brings that back to have the verdict or
 * the page without a second alignment, even from another JVM.
 *
 * @param remarks the aligner's notices
 */
record Answer(Alignment alignment, List<String> remarks, double seconds) {
  private static final Gson GSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  /** What comes before the nodes' numbers, which are too many for JSON. */
  private record Head(
      int pair,
      List<String> remarks,
      double seconds,
      Map<String, Double> diagnostics,
      boolean probabilities,
      boolean ranked) {}

  String asText(LoadedPair pair) {
    Candidates candidates = alignment.candidates().orElse(null);
    Head head =
        new Head(
            fingerprint(pair),
            remarks,
            seconds,
            alignment.diagnostics(),
            alignment.scoresAreProbabilities(),
            candidates != null);
    byte[] json = GSON.toJson(head).getBytes(StandardCharsets.UTF_8);
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    out.writeInt(json.length);
    out.write(json);
    for (int node = 0; node < alignment.mapping().sourceCount(); node++) {
      out.writeInt(alignment.partner(node));
      out.writeDouble(alignment.score(node));
      out.writeInt(candidates == null ? 0 : candidates.count(node));
      for (int rank = 0; candidates != null && rank < candidates.count(node); rank++) {
        out.writeInt(candidates.target(node, rank));
        out.writeDouble(candidates.score(node, rank));
      }
    }
    return Base64.getEncoder().encodeToString(out.toByteArray());
  }

  static Answer fromText(String text, LoadedPair pair) {
    ByteArrayDataInput in = ByteStreams.newDataInput(Base64.getDecoder().decode(text));
    byte[] json = new byte[in.readInt()];
    in.readFully(json);
    Head head = GSON.fromJson(new String(json, StandardCharsets.UTF_8), Head.class);
    if (head.pair() != fingerprint(pair)) {
      throw new InputException("a graph's file has changed since it was aligned. Align it again.");
    }
    int[] partners = new int[pair.source().graph().nodeCount()];
    double[] scores = new double[partners.length];
    int targetCount = pair.target().graph().nodeCount();
    Candidates.Builder candidates = Candidates.builder(partners.length, targetCount);
    for (int node = 0; node < partners.length; node++) {
      partners[node] = in.readInt();
      scores[node] = in.readDouble();
      for (int left = in.readInt(); left > 0; left--) {
        candidates.add(node, in.readInt(), in.readDouble());
      }
    }
    Alignment.Builder alignment = Alignment.builder(Mapping.of(partners, targetCount));
    if (head.probabilities()) {
      alignment.probabilities(scores);
    } else {
      alignment.scores(scores);
    }
    if (head.ranked()) {
      alignment.candidates(candidates.build());
    }
    head.diagnostics().forEach(alignment::diagnostic);
    return new Answer(alignment.build(), head.remarks(), head.seconds());
  }

  private static int fingerprint(LoadedPair pair) {
    return Objects.hash(
        pair.source().names(), pair.source().graph(), pair.target().names(), pair.target().graph());
  }
}
