package org.graphalign.formats.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.function.IOIntConsumer;
import org.apache.commons.io.input.BoundedInputStream;

/** Bounds on input, far above real use, that turn a damaged or hostile file into a message. */
public final class Limits {
  /** Characters in one line of a table, or in one token of the other text formats. */
  public static final int LINE_LENGTH = 10_000_000;

  /** Levels of brackets or elements inside one another. */
  public static final int NESTING = 100;

  /** Layers of compression and archiving around a file. */
  public static final int PACKING_LAYERS = 3;

  /** Bytes that a packed file may grow to. */
  public static final long UNPACKED_BYTES = 16L << 30;

  /** Nodes that a header may declare beyond those that its file could mention. */
  public static final int UNMENTIONED_NODES = 2_000_000;

  /** Nodes, and edges, in one graph. */
  public static final int GRAPH_SIZE = 500_000_000;

  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();
  private static final int BUFFER = 1 << 16;

  private Limits() {}

  /** Refuses a declared size that the file's entries could not bear out. */
  public static void requirePlausible(long nodes, long entries) throws BadContentException {
    if (nodes > GRAPH_SIZE || nodes > UNMENTIONED_NODES + 2 * Math.min(entries, GRAPH_SIZE)) {
      throw new BadContentException(
          "the header promises "
              + nodes
              + " nodes, far more than the file describes. Correct the header, or list the edges alone.");
    }
  }

  public static void requireLength(long characters) throws BadContentException {
    if (characters > LINE_LENGTH) {
      throw new BadContentException(
          "a value is longer than " + LINE_LENGTH + " characters. Remove it.");
    }
  }

  public static String checked(String value) throws BadContentException {
    requireLength(value.length());
    return value;
  }

  /** Returns how many things of this size the heap could hold. */
  public static long room(int bytesEach) {
    return Math.min(GRAPH_SIZE, HEAP_BYTES / 2 / bytesEach);
  }

  /** Refuses a file of which more would be kept than fits, however small it is when packed. */
  public static void requireRoom(InputFile file, long count, int bytesEach) {
    if (count > room(bytesEach)) {
      throw file.error(noRoom(count - 1, "edges, pairs or entries"));
    }
  }

  static String noRoom(long count, String things) {
    return "it holds over %d %s, which do not fit in memory. Allow more with --memory."
        .formatted(count, things);
  }

  /** Bounds the size of what is unpacked, and so the time that it takes. */
  public static BufferedInputStream unpacked(InputStream content) throws IOException {
    AtomicLong count = new AtomicLong();
    IOIntConsumer check =
        read -> {
          if (count.addAndGet(Math.max(0, read)) > UNPACKED_BYTES) {
            throw new BadContentException(
                "it unpacks to more than "
                    + (UNPACKED_BYTES >> 30)
                    + " GB. If you trust it, unpack it yourself.");
          }
        };
    return new BufferedInputStream(
        BoundedInputStream.builder().setInputStream(content).setAfterRead(check).get(), BUFFER);
  }

  /** Returns all of a file that is read in one piece. */
  public static byte[] allBytes(InputFile file) throws IOException {
    byte[] bytes =
        file.bytes()
            .readNBytes((int) Math.min(Integer.MAX_VALUE - Long.BYTES, HEAP_BYTES / Long.BYTES));
    if (file.bytes().read() >= 0) {
      throw new BadContentException(noRoom(bytes.length, "bytes"));
    }
    return bytes;
  }

  public static void requireNesting(int depth) throws BadContentException {
    if (depth > NESTING) {
      throw new BadContentException(
          "it is nested more than " + NESTING + " levels deep. Export the graph without groups.");
    }
  }
}
