package org.graphalign.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphalign.formats.internal.write.MappingWriter.Match;

/** A program that runs a command, and takes as values what a person would read. */
interface Caller {
  void notice(String message);

  /** Hears why the command ends without a result. */
  void failed(String message);

  /** Takes the rows of a mapping, and its summary both as text and as figures. */
  void aligned(List<Match> rows, String summary, Map<String, Object> figures);

  /** Hears that an experiment's runs are in this folder. */
  void swept(Path folder);
}
