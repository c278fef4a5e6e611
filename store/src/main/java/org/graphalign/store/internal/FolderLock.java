package org.graphalign.store.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.graphalign.common.internal.file.OwnFiles;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the writers of one folder apart, with the operating system's locks on ranges of one file.
 * They hold across NFS and end with their process, so none is ever stale. Byte 0 is taken in turn
 * for each change to a shared file. The rest is divided among the shards, each of which holds its
 * part for as long as it runs.
 */
final class FolderLock implements AutoCloseable {
  static final String NAME = ".lock";
  private static final long SPAN = 1 << 30;

  private final FileChannel channel;
  private final boolean supported;

  FolderLock(Path folder) throws IOException {
    channel =
        FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    supported = canLock(channel);
  }

  private static boolean canLock(FileChannel channel) {
    try {
      FileLock probe = channel.tryLock(SPAN + 1, 1, false);
      if (probe != null) {
        probe.release();
      }
      return true;
    } catch (IOException noLocks) {
      return false;
    }
  }

  /** Tells whether the file system has locks. Without them, every request below is granted. */
  boolean isSupported() {
    return supported;
  }

  /** Makes a change while no other process does. */
  void inTurn(OwnFiles.Change change) throws IOException {
    FileLock turn = supported ? channel.lock(0, 1, false) : null;
    try {
      change.apply();
    } finally {
      if (turn != null) {
        turn.release();
      }
    }
  }

  /** Takes a shard's part until this lock is closed, or returns false if another sweep has it. */
  boolean claim(Shard shard) throws IOException {
    return !supported || tryLock(shard) != null;
  }

  /** Tells whether no sweep is running. Ask before claiming. */
  boolean isIdle() throws IOException {
    if (!supported) {
      return true;
    }
    try (FileLock all = tryLock(Shard.WHOLE)) {
      return all != null;
    }
  }

  private @Nullable FileLock tryLock(Shard shard) throws IOException {
    long start = SPAN * (shard.index() - 1) / shard.count();
    long end = SPAN * shard.index() / shard.count();
    try {
      return channel.tryLock(1 + start, end - start, false);
    } catch (OverlappingFileLockException heldInThisProcess) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
