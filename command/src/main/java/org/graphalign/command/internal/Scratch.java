package org.graphalign.command.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.graphalign.common.internal.process.ScratchFolders;

/** A temporary folder for one call. */
final class Scratch implements AutoCloseable {
  private final Path folder;
  private final ExitHook hook;

  Scratch() throws IOException {
    folder = ScratchFolders.create();
    hook = new ExitHook(() -> ScratchFolders.delete(folder));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    ScratchFolders.delete(folder);
    hook.cancel();
  }
}
