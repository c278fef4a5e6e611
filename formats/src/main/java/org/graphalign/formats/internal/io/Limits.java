package org.graphalign.formats.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.zip.InflaterInputStream;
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

  /** How many times its own size a packed file may grow to. */
  public static final int UNPACKED_RATIO = 200;

  /** Unpacked bytes below which the ratio does not matter. */
  public static final long HARMLESS_BYTES = 64L << 20;

  /** Nodes that a header may declare beyond those that its file could mention. */
  public static final int UNMENTIONED_NODES = 2_000_000;

  /** Nodes, and edges, in one graph. */
  public static final int GRAPH_SIZE = 500_000_000;

  /** Bytes in one variable of a MAT file, which is MATLAB's own limit. */
  private static final long ELEMENT_BYTES = 2L << 30;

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

  /** Unpacks a part of a file, within the limits that the packed bytes so far allow. */
  public static BufferedInputStream unpacked(InputStream content, LongSupplier packedBytes)
      throws IOException {
    return bounded(
        content,
        () ->
            Math.min(
                UNPACKED_BYTES,
                Math.max(HARMLESS_BYTES, UNPACKED_RATIO * packedBytes.getAsLong())));
  }

  private static BufferedInputStream bounded(InputStream content, LongSupplier most)
      throws IOException {
    AtomicLong count = new AtomicLong();
    IOIntConsumer check =
        read -> {
          if (count.addAndGet(Math.max(0, read)) > most.getAsLong()) {
            throw new BadContentException(
                "it unpacks to more than %d times its size, or to more than %d GB. If you trust it, unpack it yourself."
                    .formatted(UNPACKED_RATIO, UNPACKED_BYTES >> 30));
          }
        };
    return new BufferedInputStream(
        BoundedInputStream.builder().setInputStream(content).setAfterRead(check).get(), BUFFER);
  }

  public static void requireNesting(int depth) throws BadContentException {
    if (depth > NESTING) {
      throw new BadContentException(
          "it is nested more than " + NESTING + " levels deep. Export the graph without groups.");
    }
  }

  /** Unpacks one element of a file, up to the size that an element can have. */
  public static InputStream inflated(InputStream packed) throws IOException {
    return bounded(new InflaterInputStream(packed), () -> ELEMENT_BYTES);
  }
}
