package org.graphalign.cli.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The headings of a long help page, each with its flags, in the order in which they are shown. */
enum FlagGroup {
  COMMON(
      "Common options",
      "--out --report --known --prior --truth --directed --min-score --aligner --metric --json"),
  OUTPUT("More output", "--top --merged --differences"),
  HINTS(
      "What else is known of the nodes",
      "--source-attributes --target-attributes --categorical --node-type --source-embedding"
          + " --target-embedding --between --prior-text --prior-columns --prior-values"),
  METHOD("The run", "--param --refine --refine-param --seed --threads --memory --plugins"),
  JUDGING(
      "Judging the result",
      "--truth-format --truth-attribute --source-annotations --target-annotations"),
  /** It also takes the flags that no group names. */
  READING(
      "Reading the files, where the guess is wrong",
      "--format --columns --type-column --undirected --unweighted --simple --separator --header");

  private final String heading;
  private final String flags;

  FlagGroup(String heading, String flags) {
    this.heading = heading;
    this.flags = flags;
  }

  static FlagGroup of(String flag) {
    return Arrays.stream(values())
        .filter(group -> group.flags().contains(flag))
        .findFirst()
        .orElse(READING);
  }

  String heading() {
    return heading;
  }

  List<String> flags() {
    return List.of(flags.split(" "));
  }

  /** Puts the group's own flags first, and any others by their names. */
  Comparator<String> order() {
    return Comparator.<String, Boolean>comparing(flag -> !flags().contains(flag))
        .thenComparingInt(flags()::indexOf)
        .thenComparing(Comparator.naturalOrder());
  }
}
