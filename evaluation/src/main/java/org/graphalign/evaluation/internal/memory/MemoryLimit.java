package org.graphalign.evaluation.internal.memory;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import org.graphalign.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What one run may hold, besides the JVM's own memory.
 *
 * @param heapBytes on the Java heap
 * @param totalBytes on the heap, in native libraries and in child processes together
 */
public record MemoryLimit(long heapBytes, long totalBytes) {
  /** What a JVM needs for its classes, compiled code, stacks and libraries. */
  public static final long JVM_BYTES = 256 * ByteSize.MEBIBYTE;

  private static final double HEAP_SHARE = 0.75;
  private static final double TOTAL_SHARE = 0.9;
  // Like machines report slightly different sizes, which should not look like a raised limit.
  private static final long HEAP_STEP = 16 * ByteSize.MEBIBYTE;

  /** Returns the limit that {@code --memory} sets, or without it a share of the machine. */
  public static MemoryLimit of(@Nullable String flag) {
    if (flag != null) {
      long bytes = ByteSize.parse("--memory", flag);
      return new MemoryLimit(bytes, bytes);
    }
    MemoryLimit share = shareOf(machineBytes());
    // Runtime.maxMemory() would differ from one collector to the next.
    String ownHeap =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("MaxHeapSize")
            .getValue();
    return new MemoryLimit(
        Math.min(Long.parseLong(ownHeap), share.heapBytes()), share.totalBytes());
  }

  /** Returns the limit on a machine, or in a job, with this much memory. */
  public static MemoryLimit shareOf(long machineBytes) {
    long total =
        (long)
            Math.max(
                machineBytes / 2.0,
                Math.min(machineBytes * TOTAL_SHARE, (double) (machineBytes - JVM_BYTES)));
    long heap = Math.min(total, (long) (machineBytes * HEAP_SHARE));
    return new MemoryLimit(heap - heap % HEAP_STEP, total);
  }

  /**
   * Returns the share of each of so many runs at a time, whose further JVMs are paid from the
   * whole.
   *
   * @throws InputException if that is too little to start one
   */
  public MemoryLimit among(int jobs) {
    long total = (totalBytes - (jobs - 1) * JVM_BYTES) / jobs;
    if (jobs > 1 && total < ByteSize.LEAST) {
      throw new InputException(
          "%s of memory is too little for %d jobs, each of which needs %s. Lower --jobs, or raise --memory."
              .formatted(
                  ByteSize.format(totalBytes), jobs, ByteSize.format(JVM_BYTES + ByteSize.LEAST)));
    }
    return new MemoryLimit(Math.min(total, heapBytes / jobs), total);
  }

  /** Returns the machine's memory, or less where a container or a Slurm job allows less. */
  public static long machineBytes() {
    long machine =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return Math.min(machine, JobMemory.ofThisProcess().orElse(machine));
  }
}
