package org.graphalign.common.internal.file;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Files of one folder that belong together, and so are replaced all or none. */
public final class FileSet {
  private final Path folder;
  private final Collection<String> names;
  private final OwnFiles own;

  private record Move(Path from, Path to) {}

  /** Takes the name of every file that the set may have. */
  public FileSet(Path folder, Collection<String> names) {
    this.folder = folder;
    this.names = names;
    own = new OwnFiles(folder);
  }

  /**
   * Puts these files in the place of all that we wrote of the set before.
   *
   * @throws OwnFiles.Refusal if one would replace a file of the user's
   */
  public void replace(Map<String, AtomicFile.Content<Writer>> contents) throws IOException {
    Path drafts =
        Files.createTempDirectory(
            Files.isDirectory(folder) ? folder : Files.createDirectories(folder), ".draft-");
    try {
      for (Map.Entry<String, AtomicFile.Content<Writer>> file : contents.entrySet()) {
        AtomicFile.writeText(drafts.resolve(file.getKey()), file.getValue());
      }
      own.requireReplaceable(contents.keySet());
      // All the old ones leave first, so that not even a kill leaves a mixture.
      List<Move> moves = new ArrayList<>();
      for (String name : own.present(names::contains)) {
        moves.add(new Move(folder.resolve(name), drafts.resolve(name + ".old")));
      }
      for (String name : contents.keySet()) {
        own.record(name, drafts.resolve(name));
        moves.add(new Move(drafts.resolve(name), folder.resolve(name)));
      }
      makeAllOrNone(moves);
    } finally {
      MoreFiles.deleteRecursively(drafts, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void makeAllOrNone(List<Move> moves) throws IOException {
    Deque<Move> made = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        Files.move(move.from(), move.to());
        made.push(move);
      }
    } catch (IOException failure) {
      for (Move move : made) {
        Files.move(move.to(), move.from());
      }
      throw failure;
    }
  }
}
