package org.graphalign.evaluation.internal.worker;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graphalign.common.internal.process.ScratchFolders;
import org.graphalign.evaluation.internal.memory.ByteSize;

/** The command line of a worker JVM. */
final class WorkerCommand {
  private static final long MOST_YOUNG_BYTES = 64 * ByteSize.MEBIBYTE;
  private static final Pattern INHERITED =
      Pattern.compile("-D.*|-ea.*|-Xss.*|--(add|enable|sun-misc)-.*=.*");

  private WorkerCommand() {}

  static List<String> of(WorkerSettings settings, String mark) {
    long heap = settings.memory().heapBytes();
    long young = Math.min(MOST_YOUNG_BYTES, heap / 8);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+IgnoreUnrecognizedVMOptions");
    command.add("-XX:ActiveProcessorCount=" + settings.threads());
    // This collector adds no threads to the budget, and gives memory back at once. With a heap that
    // stays close to what is alive, the process's peak is the run's.
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            "-XX:-ShrinkHeapInSteps",
            "-XX:MinHeapFreeRatio=20",
            "-XX:MaxHeapFreeRatio=40"));
    command.addAll(
        List.of(
            "-Xmx" + ByteSize.flag(heap),
            "-Xmn" + ByteSize.flag(young),
            "-Xms" + ByteSize.flag(2 * young)));
    // A worker can halt only once every loop has reached a safepoint.
    command.addAll(List.of("-XX:+UseCountedLoopSafepoints", "-XX:LoopStripMiningIter=10000"));
    // A crash leaves its report in the run's log, and no files.
    command.addAll(
        List.of(
            "-XX:+ErrorFileToStdout",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(INHERITED.asMatchPredicate())
        .forEach(command::add);
    command.add(ScratchFolders.ownerOption(mark));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), WorkerMain.class.getName(), mark));
    return command;
  }
}
