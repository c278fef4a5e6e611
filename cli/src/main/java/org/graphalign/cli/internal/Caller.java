package org.graphalign.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graphalign.formats.internal.write.MappingWriter.Match;
import org.graphalign.view.internal.verdict.Verdict;

/** A program that runs a command, and takes as values what a person would read. */
interface Caller {
  /** Returns a message in the program's own terms. */
  String worded(String message);

  void notice(String message);

  /** Hears why the command ends without a result. */
  void failed(String message);

  /** Takes the rows of a mapping, its summary, and its {@link Answer} as a text to keep. */
  void aligned(List<Match> rows, AlignSummary summary, String answer);

  /**
   * Returns the text that {@link #aligned} gave, if the program only wants to look at that answer.
   */
  Optional<String> earlierAnswer();

  /** Takes the verdict on the earlier answer. */
  void judged(Verdict verdict);

  /** Hears that an experiment's runs are in this folder. */
  void swept(Path folder);
}
