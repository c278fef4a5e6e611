package org.graphalign.cli.internal;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;

/**
 * The entry point of the JVM that serves the Python package, one request at a time, over its
 * standard streams. Its one argument is the mark that sets its replies apart from other output.
 */
public final class ResidentMain {
  private static final long SECONDS_TO_CLEAN_UP = 5;
  private static final long SECONDS_UNTIL_IDLE = 5;
  private static final long IDLE_HEAP_BYTES = 512L << 20;

  private ResidentMain() {}

  public static void main(String[] args) {
    InputStream input = new BufferedInputStream(System.in);
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    BlockingQueue<Request> requests = new SynchronousQueue<>();
    new Thread(() -> listen(input, requests), "requests").start();
    // The pipe outlives Python if a process that Python forked still holds it.
    ProcessHandle.current()
        .parent()
        .ifPresent(python -> new Thread(() -> endAfter(python), "parent").start());
    OutputStream output = new FileOutputStream(FileDescriptor.out);
    try {
      while (true) {
        next(requests).answer(args[0], output);
      }
    } catch (InterruptedException | RuntimeException | Error fault) {
      fault.printStackTrace(System.err);
    } finally {
      end(1);
    }
  }

  /** Gives back the memory that a large call took, once no other follows at once. */
  private static Request next(BlockingQueue<Request> requests) throws InterruptedException {
    Request soon = requests.poll(SECONDS_UNTIL_IDLE, TimeUnit.SECONDS);
    if (soon != null) {
      return soon;
    } else if (Runtime.getRuntime().totalMemory() > IDLE_HEAP_BYTES) {
      System.gc();
    }
    return requests.take();
  }

  /** The pipe closes when Python ends, however it ends, and when it gives up a call. */
  private static void listen(InputStream input, BlockingQueue<Request> requests) {
    try {
      while (Request.follows(input)) {
        requests.put(Request.read(input));
      }
    } catch (IOException | InterruptedException | RuntimeException | Error fault) {
      fault.printStackTrace(System.err);
    } finally {
      end(0);
    }
  }

  private static void endAfter(ProcessHandle python) {
    python.onExit().join();
    end(0);
  }

  /** Lets the shutdown hooks stop workers and programs, but does not wait long for them. */
  private static void end(int status) {
    try {
      CompletableFuture.delayedExecutor(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS, Runnable::run)
          .execute(() -> Runtime.getRuntime().halt(status));
    } finally {
      System.exit(status);
    }
  }
}
