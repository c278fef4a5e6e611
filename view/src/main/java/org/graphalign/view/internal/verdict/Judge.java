package org.graphalign.view.internal.verdict;

import static org.graphalign.view.internal.verdict.Phrases.count;
import static org.graphalign.view.internal.verdict.Phrases.number;
import static org.graphalign.view.internal.verdict.Phrases.percent;
import static org.graphalign.view.internal.verdict.Phrases.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;
import org.graphalign.api.internal.ConservedEdges;
import org.graphalign.common.internal.text.Words;
import org.graphalign.evaluation.internal.metric.Accuracy;
import org.graphalign.evaluation.internal.metric.ArcCorrectness;
import org.graphalign.view.internal.doubt.Doubts;
import org.graphalign.view.internal.overlay.Overlay;
import org.graphalign.view.internal.verdict.Verdict.Finding;

/** Words the verdict on an alignment. The truth, if there is one, has no say in the headline. */
public final class Judge {
  // The shares of sure pairs from which the headline says "most", and below which it warns.
  private static final double MOST = 0.75;
  private static final double FEW = 0.1;

  private static final int MOST_MATCHES = 8;
  private static final int MOST_REPORTED = 40;

  private final Overlay overlay;
  private final Outcome outcome;
  private final Origin origin;
  private final Alignment alignment;
  private final TypeMatches types;
  private final List<AttributeAgreement> attributes;
  private final Edits edits;
  private final Learnt learnt;
  private final int matched;
  private final int known;
  private final int sure;

  public Judge(Overlay overlay, Outcome outcome, Origin origin, Doubts doubts, TypeMatches types) {
    this.overlay = overlay;
    this.outcome = outcome;
    this.origin = origin;
    this.types = types;
    alignment = overlay.alignment();
    attributes = AttributeAgreement.all(overlay);
    edits = new Edits(overlay, types, attributes);
    learnt = new Learnt(alignment.diagnostics());
    Mapping knownPairs = outcome.problem().knownPairs();
    matched = alignment.mapping().matchedCount();
    known =
        (int)
            overlay
                .pairs()
                .filter(node -> alignment.partner(node) == knownPairs.partner(node))
                .count();
    sure = doubts.sureCount();
  }

  public Verdict verdict() {
    List<Finding> findings = new ArrayList<>();
    findings.add(new Finding("Nodes", matchedNodes() + sureNodes()));
    findings.add(new Finding("Edges", conservedEdges() + conservedArcs()));
    findings.add(new Finding("Edits", edits.sentences()));
    Stream.of(truth(), edgeTypes(), attributes(), learnt(), notices())
        .flatMap(Optional::stream)
        .forEach(findings::add);
    boolean convincing = matched > 0 && sureShare() * matchedShare() >= FEW;
    return new Verdict(headline() + unmatched(), convincing, findings);
  }

  /** Known pairs prove nothing, so they are left out. */
  private double sureShare() {
    return matched == known ? 1 : (sure - known) / (double) (matched - known);
  }

  /** Returns the pairs' share of as many as there could be, without the known ones. */
  private double matchedShare() {
    int possible = possiblePairs();
    return matched >= possible ? 1 : (matched - known) / (double) (possible - known);
  }

  private int possiblePairs() {
    return Math.min(alignment.mapping().sourceCount(), alignment.mapping().targetCount());
  }

  /** A mapping that was cut down to its sure pairs must not pass for a whole one. */
  private String unmatched() {
    return matched == 0 || matchedShare() >= MOST
        ? ""
        : " The mapping has only "
            + number(matched)
            + " of "
            + count(possiblePairs(), "possible pair")
            + ".";
  }

  private String headline() {
    String word = alignment.scoresAreProbabilities() ? "sure" : "firm";
    String pairs = known == 0 ? "pairs" : "pairs that were not known before";
    if (matched == 0) {
      return "No node is matched.";
    }
    String same =
        edits.areNone()
            ? "The two graphs have the same structure, and this mapping shows it. "
            : "";
    if (matched == known) {
      return same + "Every pair was known before.";
    } else if (sure == matched) {
      return same + "Every pair is " + word + ".";
    } else if (sureShare() >= MOST) {
      return same + "Most " + pairs + " are " + word + ".";
    } else if (sureShare() >= FEW) {
      return same
          + "Some "
          + pairs
          + " are "
          + word
          + ", and many are doubtful. Rely on the "
          + word
          + " ones alone.";
    }
    return same
        + (sure == known ? "None" : "Few")
        + " of the "
        + pairs
        + " are "
        + word
        + ". "
        + (edits.areNone() ? "Other mappings may fit as well." : "Do not rely on this mapping.")
        + (known > 0 ? " More known pairs" : " Known pairs")
        + (outcome.problem().prior().isPresent()
            ? " or node attributes"
            : ", node attributes or a prior")
        + " would help.";
  }

  private String matchedNodes() {
    long partners = overlay.pairs().map(alignment::partner).distinct().count();
    return share(matched, alignment.mapping().sourceCount(), "source node")
        + (matched == 1 ? " is" : " are")
        + " matched, to "
        + number(partners)
        + " of "
        + count(alignment.mapping().targetCount(), "target node")
        + ".";
  }

  private String sureNodes() {
    String those = " " + share(sure, matched, "pair") + (sure == 1 ? " is" : " are");
    String given = known == 0 ? "." : ", " + count(known, "known pair") + " included.";
    if (matched == 0) {
      return "";
    } else if (!alignment.scoresAreProbabilities()) {
      return (overlay.hasScores()
              ? " The scores are no probabilities"
              : " The pairs have no scores")
          + ", so the edges judge them."
          + those
          + " firm"
          + given
          + " A firm pair has at least half of its edges in both graphs, and no other node fits as well.";
    }
    return those
        + " sure, with a score of "
        + Doubts.SURE
        + " or more"
        + given
        + (origin.fromFile()
            ? " That takes the file's scores for probabilities, since all lie from 0 to 1."
            : "");
  }

  private String conservedEdges() {
    Graph source = overlay.source().graph();
    Graph target = overlay.target().graph();
    if (source.edgeCount() == 0) {
      return "The source has no edges between its nodes.";
    }
    int conserved = ConservedEdges.count(source, target, alignment.mapping().toArray());
    double byChance = Chance.conservedEdges(source, target, alignment.mapping());
    return share(conserved, source.edgeCount(), "source edge")
        + (conserved == 1 ? " is" : " are")
        + " conserved, and the target has "
        + number(target.edgeCount())
        + ". A random mapping that keeps degrees would conserve about "
        + number(Math.round(byChance))
        + " ("
        + percent(byChance, source.edgeCount())
        + ").";
  }

  private String conservedArcs() {
    return overlay.isDirected()
        ? " With their direction, the mapping conserves "
            + share(
                ArcCorrectness.conserved(outcome), overlay.source().graph().arcs().count(), "arc")
            + "."
        : "";
  }

  private Optional<Finding> truth() {
    return new Accuracy()
        .measure(outcome).stream()
            .mapToObj(
                accuracy ->
                    new Finding(
                        "Truth",
                        "Of the nodes with a true partner, "
                            + percent(accuracy, 1)
                            + " got it"
                            + (outcome.problem().knownPairs().matchedCount() > 0
                                ? ", known pairs left out."
                                : ".")))
            .findFirst();
  }

  private Optional<Finding> edgeTypes() {
    return listed(
            "Edge types",
            origin.maker() + " learnt that:",
            MOST_MATCHES,
            learnt.edgeTypes().stream())
        .or(this::countedEdgeTypes);
  }

  private Optional<Finding> countedEdgeTypes() {
    return listed(
        "Edge types",
        "On the edges that both graphs have:",
        MOST_MATCHES,
        types.matches().stream()
            .map(
                match ->
                    Words.quote(match.source())
                        + " answers to "
                        + Words.quote(match.target())
                        + " on "
                        + share(match.together(), match.edges(), "edge")
                        + "."));
  }

  private Optional<Finding> attributes() {
    return listed(
        "Attributes",
        "Partners are equal in:",
        MOST_MATCHES,
        attributes.stream()
            .map(
                attribute ->
                    Words.quote(attribute.name())
                        + " in "
                        + share(attribute.equal(), attribute.compared(), "pair")
                        + ", where chance gives "
                        + percent(attribute.byChance(), attribute.compared())
                        + "."));
  }

  private Optional<Finding> learnt() {
    return listed(
        "Learnt",
        origin.maker() + " reports:",
        MOST_REPORTED,
        Stream.concat(learnt.others().stream(), origin.remarks().stream().distinct()));
  }

  private Optional<Finding> notices() {
    return listed("Notes", "", MOST_REPORTED, origin.notices().stream().distinct());
  }

  private static Optional<Finding> listed(
      String topic, String text, int limit, Stream<String> items) {
    List<String> all = items.toList();
    List<String> shown = new ArrayList<>(all.subList(0, Math.min(limit, all.size())));
    if (all.size() > limit) {
      shown.add("And " + number(all.size() - limit) + " more.");
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(new Finding(topic, text, shown));
  }
}
