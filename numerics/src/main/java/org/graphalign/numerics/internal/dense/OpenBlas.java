package org.graphalign.numerics.internal.dense;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The routines of one loaded build of OpenBLAS. They are called through JNA, because JavaCPP's own
 * bindings need glibc 2.34 and LAPACKE, which many systems lack.
 *
 * <p>OpenBLAS has one thread count for the whole process, which could not serve two calls with
 * different budgets. So it is held to one thread while any call of ours runs, and {@link
 * LinearAlgebra} shares out the work. Between our calls it has the count that the rest of the
 * program chose.
 */
final class OpenBlas {
  private static final Pattern VERSION = Pattern.compile("OpenBLAS (\\S+)");
  private static final Pattern MOST_THREADS = Pattern.compile("MAX_THREADS=(\\d{1,6})");
  private static final int LEAST_BUFFERS = 50;
  private static final String GET_THREADS = "openblas_get_num_threads";
  private static final String SET_THREADS = "openblas_set_num_threads";
  private static final List<String> NEEDED =
      List.of(
          GET_THREADS, SET_THREADS, "cblas_sgemm", "cblas_dgemm", "ssyevd_", "dgesdd_", "dgesvd_");
  private static final int ROW_MAJOR = 101;
  private static final int AS_IT_IS = 111;
  private static final int TRANSPOSED = 112;

  private final NativeLibrary library;
  private final String config;
  private final Semaphore callers;
  private int running;
  private int programsThreads;

  /** Throws a {@link LinkageError} if the build is not one that we can call. */
  OpenBlas(NativeLibrary library) {
    this.library = library;
    config = library.getFunction("openblas_get_config").invokeString(new Object[0], false);
    if (config.contains("USE64BITINT")) {
      throw new UnsatisfiedLinkError(library.getName() + " is built for 64-bit indices");
    }
    NEEDED.forEach(library::getFunction);
    // A build without threads may lack locks, and any has buffers for only so many callers.
    Matcher threads = MOST_THREADS.matcher(config);
    callers =
        new Semaphore(
            threads.find() ? Math.max(LEAST_BUFFERS, 2 * Integer.parseInt(threads.group(1))) : 1);
  }

  String version() {
    Matcher version = VERSION.matcher(config);
    return version.find() ? version.group(1) : "before 0.3.4";
  }

  /** Sets the m by n floats of c to the m by k of a times b, or times its transpose. */
  void sgemm(int m, int n, int k, Pointer a, Pointer b, boolean transposed, Pointer c) {
    call(
        "cblas_sgemm",
        ROW_MAJOR,
        AS_IT_IS,
        transposed ? TRANSPOSED : AS_IT_IS,
        m,
        n,
        k,
        1f,
        a,
        k,
        b,
        transposed ? k : n,
        0f,
        c,
        n);
  }

  void dgemm(int m, int n, int k, Pointer a, Pointer b, Pointer c) {
    call("cblas_dgemm", ROW_MAJOR, AS_IT_IS, AS_IT_IS, m, n, k, 1d, a, k, b, n, 0d, c, n);
  }

  /**
   * Calls a routine of LAPACK, and returns its last argument, the status. Fortran takes numbers by
   * reference, and after all else the length of each text.
   */
  int lapack(String routine, Object... arguments) {
    IntByReference status = new IntByReference();
    List<Object> passed = new ArrayList<>();
    List<Long> lengths = new ArrayList<>();
    for (Object argument : arguments) {
      passed.add(argument instanceof Integer number ? new IntByReference(number) : argument);
      if (argument instanceof String text) {
        lengths.add((long) text.length());
      }
    }
    passed.add(status);
    passed.addAll(lengths);
    call(routine + "_", passed.toArray());
    return status.getValue();
  }

  private void call(String function, Object... arguments) {
    callers.acquireUninterruptibly();
    enter();
    try {
      library.getFunction(function).invokeVoid(arguments);
    } finally {
      leave();
      callers.release();
    }
  }

  private synchronized void enter() {
    if (running++ == 0) {
      programsThreads = library.getFunction(GET_THREADS).invokeInt(new Object[0]);
      setThreads(1);
    }
  }

  private synchronized void leave() {
    if (--running == 0) {
      setThreads(programsThreads);
    }
  }

  private void setThreads(int count) {
    if (programsThreads != 1) {
      library.getFunction(SET_THREADS).invokeVoid(new Object[] {count});
    }
  }
}
