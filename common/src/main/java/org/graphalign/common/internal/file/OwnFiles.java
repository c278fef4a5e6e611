package org.graphalign.common.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the files that we wrote in a folder from the user's, by a hidden list of hashes and names.
 * A file is ours only while it holds what we wrote, so one that the user has edited is theirs.
 * Names start from the folder, and have {@code /} between their parts.
 */
public final class OwnFiles {
  public static final String LIST = ".graphalign-files";
  private static final String GAP = "  ";

  private final Path folder;

  /** Gives a file its new content. */
  @FunctionalInterface
  public interface Change {
    void apply() throws IOException;
  }

  public OwnFiles(Path folder) {
    this.folder = folder;
  }

  /** Tells whether we ever wrote a file of this name, whatever has become of it. */
  public boolean isListed(String name) {
    return !names(name::equals, false).isEmpty();
  }

  /** Says why a folder cannot be written to, in words for the user. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message, @Nullable IOException cause) {
      super(message, cause);
    }
  }

  /** Refuses to go on if writing any of these files would replace one of the user's. */
  public void requireReplaceable(Collection<String> names) {
    List<String> theirs = names.stream().filter(name -> !isReplaceable(name)).toList();
    if (!theirs.isEmpty()) {
      throw new Refusal(
          folder
              + ": this would replace "
              + String.join(", ", theirs)
              + ", which graphalign did not write, or which changed since it did. Move "
              + (theirs.size() == 1 ? "that file" : "those files")
              + " away, or choose another folder with --out.",
          null);
    }
  }

  /** Tells whether writing a file loses nothing. No write replaces a folder. */
  public boolean isReplaceable(String name) {
    Path file = folder.resolve(name);
    return !Files.exists(file, NOFOLLOW_LINKS)
        || Files.isDirectory(file)
        || !present(name::equals).isEmpty();
  }

  /** Returns those of the wanted files that are there, and hold what we wrote. */
  public List<String> present(Predicate<String> wanted) {
    return names(wanted, true);
  }

  private List<String> names(Predicate<String> wanted, boolean onlyUnchanged) {
    if (!Files.exists(folder.resolve(LIST))) {
      return List.of();
    }
    synchronized (OwnFiles.class) {
      try (FileChannel list = FileChannel.open(folder.resolve(LIST), READ)) {
        List<String> names = new ArrayList<>();
        for (String line : lockAndRead(list, true)) {
          if (wanted.test(nameIn(line)) && (!onlyUnchanged || holds(line))) {
            names.add(nameIn(line));
          }
        }
        return names;
      } catch (IOException unreadable) {
        throw new Refusal(
            folder
                + ": cannot tell which files here graphalign wrote ("
                + unreadable
                + "). Check their permissions, or choose another folder with --out.",
            unreadable);
      }
    }
  }

  /** Lists a draft's content under a name. Call it before the draft takes that name. */
  public void record(String name, Path draft) throws IOException {
    record(name, MoreFiles.asByteSource(draft), () -> {});
  }

  /**
   * Lists a file's next content, and then makes the change. Its present content stays listed, so
   * the file is ours wherever a kill or a full disk stops this.
   */
  public void record(String name, ByteSource next, Change change) throws IOException {
    synchronized (OwnFiles.class) {
      try (FileChannel list =
          FileChannel.open(folder.resolve(LIST), CREATE, READ, WRITE, NOFOLLOW_LINKS)) {
        StringBuilder kept = new StringBuilder();
        for (String line : lockAndRead(list, false)) {
          if (!nameIn(line).equals(name) || holds(line)) {
            kept.append(line).append('\n');
          }
        }
        // In place, since the lock is on this file. The kept lines fit in the space that it has.
        byte[] text = (kept + lineOf(name, next) + "\n").getBytes(UTF_8);
        Channels.newOutputStream(list.position(0)).write(text);
        list.truncate(text.length).force(false);
        change.apply();
      }
    }
  }

  private static List<String> lockAndRead(FileChannel list, boolean shared) throws IOException {
    try {
      list.lock(0, Long.MAX_VALUE, shared);
    } catch (IOException noLocks) {
      // Some clusters have none. A line lost to another writer there causes a refusal at worst.
    }
    return new String(Channels.newInputStream(list).readAllBytes(), UTF_8)
        .lines()
        .filter(line -> line.matches("\\p{XDigit}{64}" + GAP + "[\\w./-]+"))
        .distinct()
        .toList();
  }

  private boolean holds(String line) throws IOException {
    Path file = folder.resolve(nameIn(line));
    return Files.isRegularFile(file)
        && line.equals(lineOf(nameIn(line), MoreFiles.asByteSource(file)));
  }

  private static String lineOf(String name, ByteSource content) throws IOException {
    return content.hash(Hashing.sha256()) + GAP + name;
  }

  private static String nameIn(String line) {
    return line.substring(line.indexOf(GAP) + GAP.length());
  }
}
