package org.graphalign.store.internal;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphalign.common.internal.file.AtomicFile;
import org.graphalign.common.internal.file.OwnFiles;

/**
 * Changes a folder's tables and plots, which can be written again from the journal. On Windows,
 * Excel and PDF viewers lock a file while they show it. Such a file is left as it is, with one
 * notice, and so is one that the user has saved under our name since the work began.
 */
public final class DerivedFiles {
  private final Path folder;
  private final OwnFiles own;
  private final Consumer<String> notices;
  private final Set<Path> told = new HashSet<>();

  public DerivedFiles(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.own = new OwnFiles(folder);
    this.notices = notices;
  }

  /** Replaces a file, and tells whether it could. */
  public boolean write(String name, String text) throws IOException {
    return write(name, StoreFiles.bytesOf(text));
  }

  public void write(String name, AtomicFile.Content<OutputStream> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    write(name, ByteSource.wrap(bytes.toByteArray()));
  }

  private boolean write(String name, ByteSource content) throws IOException {
    return update(
        name, content, () -> AtomicFile.writeBytes(folder.resolve(name), content::copyTo));
  }

  /** Adds to a file, and tells whether it could. */
  boolean append(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    ByteSource before =
        Files.isRegularFile(file) ? MoreFiles.asByteSource(file) : ByteSource.empty();
    return update(
        name,
        ByteSource.concat(before, StoreFiles.bytesOf(text)),
        () -> StoreFiles.append(file, text, false));
  }

  /** Deletes those of our earlier files that are stale. */
  public void delete(Predicate<String> stale) throws IOException {
    for (String name : own.present(stale)) {
      Path file = folder.resolve(name);
      change(file, () -> Files.deleteIfExists(file));
    }
  }

  private boolean update(String name, ByteSource next, OwnFiles.Change change) throws IOException {
    Path file = folder.resolve(name);
    if (!own.isReplaceable(name)) {
      tell(
          file,
          " is not what graphalign wrote, and is left as it is. No result is lost: move it away, and 'graphalign report' writes ours.");
      return false;
    }
    return change(file, () -> own.record(name, next, change));
  }

  /** Returns false if the file itself refuses the change. A full disk is still an exception. */
  boolean change(Path file, OwnFiles.Change change) throws IOException {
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
      tell(
          file,
          " is locked, as by a program that shows it, and may be out of date. No result is lost: close it, and 'graphalign report' writes it again.");
      return false;
    }
  }

  private void tell(Path file, String trouble) {
    if (told.add(file)) {
      notices.accept(file + trouble);
    }
  }
}
