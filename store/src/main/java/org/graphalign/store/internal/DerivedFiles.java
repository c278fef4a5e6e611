package org.graphalign.store.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.formats.internal.io.AtomicFile;

/**
 * Changes the tables and plots, which can be written again from the journal. On Windows, Excel and
 * PDF viewers lock a file while they show it. Such a file is left as it is, with one notice.
 */
public final class DerivedFiles {
  private final Consumer<String> notices;
  private final Set<Path> told = new HashSet<>();

  public DerivedFiles(Consumer<String> notices) {
    this.notices = notices;
  }

  /** Replaces a file, and tells whether it could. */
  public boolean write(Path file, String text) throws IOException {
    return change(file, () -> AtomicFile.writeString(file, text));
  }

  public void write(Path file, AtomicFile.Content<OutputStream> content) throws IOException {
    change(file, () -> AtomicFile.writeBytes(file, content));
  }

  public void delete(Path file) throws IOException {
    change(file, () -> Files.deleteIfExists(file));
  }

  /** Returns false if the file itself refuses the change. A full disk is still an exception. */
  boolean change(Path file, FolderLock.Change change) throws IOException {
    try {
      change.apply();
      return true;
    } catch (FileSystemException failure) {
      String name = String.valueOf(file.getFileName());
      if (!Files.exists(file)
          || Stream.of(failure.getFile(), failure.getOtherFile())
              .noneMatch(named -> named != null && Path.of(named).endsWith(name))) {
        throw failure;
      }
      if (told.add(file)) {
        notices.accept(
            file
                + " is locked, as by a program that shows it, and may be out of date. No result is lost: close it, and 'graphalign report' writes it again.");
      }
      return false;
    }
  }
}
