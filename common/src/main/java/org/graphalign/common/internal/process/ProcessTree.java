package org.graphalign.common.internal.process;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A process and those that it started. They are remembered whenever they are seen, since nothing
 * links an orphan to a parent that has ended.
 */
public final class ProcessTree {
  private final Process root;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

  public ProcessTree(Process root) {
    this.root = root;
  }

  public void refresh() {
    descendants.removeIf(descendant -> !descendant.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(descendants::add);
    }
  }

  public List<ProcessHandle> members() {
    refresh();
    return Stream.concat(Stream.of(root.toHandle()), descendants.stream()).toList();
  }

  public void kill() {
    refresh();
    // Through the handle, since the process's own method would close the pipe on unread output.
    root.toHandle().destroyForcibly();
    for (ProcessHandle descendant : descendants) {
      List<ProcessHandle> younger = descendant.descendants().toList();
      descendant.destroyForcibly();
      younger.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
