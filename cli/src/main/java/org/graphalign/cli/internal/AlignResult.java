package org.graphalign.cli.internal;

import java.util.List;
import org.graphalign.formats.internal.write.MappingWriter;
import org.graphalign.pairs.internal.LoadedPair;
import org.graphalign.view.internal.AlignmentView;

/**
 * All that {@code align} has found.
 *
 * @param saved whether the rows are in the file that {@code --out} names
 */
record AlignResult(
    LoadedPair pair,
    Answer answer,
    List<MappingWriter.Match> rows,
    boolean saved,
    AlignSummary summary,
    AlignmentView view) {}
