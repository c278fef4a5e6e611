package org.graphalign.store.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words the stored notices for a report, with one line for all the runs that say the same. */
final class NoticeDigest {
  private static final Pattern NUMBER = Pattern.compile("\\b\\d+([.,]\\d+)*([eE][-+]?\\d+)?");
  private static final int MOST_LINES_OF_A_SPEAKER = 20;

  private NoticeDigest() {}

  private record Heard(PlannedRun run, Notice notice) {
    String speaker() {
      return notice.ofPair() ? "The noise '" + run.noiseModel() + "'" : run.aligner();
    }

    boolean couldComeFrom(PlannedRun other) {
      return other.dataset().equals(run.dataset())
          && new Heard(other, notice).speaker().equals(speaker());
    }

    /** Notices that differ in their numbers alone say the same. */
    String wording() {
      return NUMBER.matcher(notice.text()).replaceAll("0");
    }
  }

  /** Of merged folders, says whose a notice is unless all have it, since their names may clash. */
  static List<String> ofPlans(List<Manifest> manifests) {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < manifests.size(); at++) {
      for (String notice : manifests.get(at).planNotices()) {
        boolean common = manifests.stream().allMatch(each -> each.planNotices().contains(notice));
        lines.add(common ? notice : "In folder " + (at + 1) + " of those merged: " + notice);
      }
    }
    return lines.stream().distinct().toList();
  }

  static List<String> ofRuns(List<Run> runs) {
    List<PlannedRun> ended = runs.stream().filter(run -> !run.isMissing()).map(Run::plan).toList();
    Map<String, Map<String, List<Heard>>> bySpeaker =
        runs.stream()
            .flatMap(NoticeDigest::heardIn)
            .collect(
                groupingBy(
                    Heard::speaker,
                    LinkedHashMap::new,
                    groupingBy(Heard::wording, LinkedHashMap::new, toList())));
    List<String> lines = new ArrayList<>();
    bySpeaker.forEach(
        (speaker, byWording) -> {
          byWording.values().stream()
              .limit(MOST_LINES_OF_A_SPEAKER)
              .forEach(alike -> lines.add(line(alike, ended)));
          if (byWording.size() > MOST_LINES_OF_A_SPEAKER) {
            lines.add(speaker + " gave further notices, which are in the runs' logs.");
          }
        });
    lines.addAll(ofChangedCode(runs));
    return lines;
  }

  private static List<String> ofChangedCode(List<Run> runs) {
    Map<List<String>, String> firstCode = new HashMap<>();
    Set<String> aligners = new LinkedHashSet<>();
    for (Run run : runs) {
      String code = run.result().map(RunResult::code).orElse("");
      List<String> cell = List.of(run.plan().aligner(), run.plan().dataset());
      if (code.equals(RunResult.UNKNOWN_CODE)
          || (!code.isEmpty() && !code.equals(firstCode.computeIfAbsent(cell, first -> code)))) {
        aligners.add(run.plan().aligner());
      }
    }
    return aligners.stream()
        .map(
            aligner ->
                "The code of "
                    + aligner
                    + " changed while its runs were made. Run its config again before you use these numbers.")
        .toList();
  }

  private static Stream<Heard> heardIn(Run run) {
    return run.result().stream()
        .flatMap(result -> result.heard().stream())
        .map(notice -> new Heard(run.plan(), notice));
  }

  private static String line(List<Heard> alike, List<PlannedRun> ended) {
    Heard first = alike.get(0);
    String datasets =
        alike.stream()
            .collect(groupingBy(heard -> heard.run().dataset(), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(here -> share(here, ended))
            .collect(joining(", "));
    boolean varies = alike.stream().anyMatch(heard -> !heard.notice().equals(first.notice()));
    return first.speaker()
        + " on "
        + datasets
        + (varies ? ", for example: " : ": ")
        + first.notice().text();
  }

  private static String share(List<Heard> here, List<PlannedRun> ended) {
    long some = here.stream().map(Heard::run).distinct().count();
    long all = ended.stream().filter(here.get(0)::couldComeFrom).count();
    return here.get(0).run().dataset() + (some == all ? "" : " (" + some + " of " + all + " runs)");
  }
}
