package org.graphalign.cli.internal;

import org.graphalign.evaluation.internal.memory.ByteSize;

/**
 * Prints the JVM's option for a value of {@code --memory}, which the launchers need before Java
 * starts. For a value that is no size it prints nothing, and the command then says what is wrong.
 */
public final class HeapOption {
  private HeapOption() {}

  public static void main(String[] args) {
    ByteSize.read(args[0])
        .filter(bytes -> bytes >= ByteSize.LEAST)
        .ifPresent(bytes -> System.out.println("-Xmx" + ByteSize.flag(bytes)));
  }
}
