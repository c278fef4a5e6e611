package org.graphalign.formats.internal.matrix;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One tagged element of a MAT file, read as a stream: its promised length allocates nothing in
 * advance.
 */
final class MatElement {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  private static final int ALIGNMENT = 8;
  // The bytes of a value of each type, by the type's code.
  private static final int[] WIDTHS = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};

  private final InputStream outer;
  private final ByteOrder order;
  private final int type;
  private final long length;
  private final int padding;
  private final BoundedInputStream content;

  private MatElement(InputStream outer, ByteOrder order, int type, long length, int padding)
      throws IOException {
    this.outer = outer;
    this.order = order;
    this.type = type;
    this.length = length;
    this.padding = padding;
    content =
        BoundedInputStream.builder()
            .setInputStream(outer)
            .setMaxCount(length)
            .setPropagateClose(false)
            .get();
  }

  /** Reads the next tag, or returns null at the end. */
  static @Nullable MatElement next(InputStream in, ByteOrder order) throws IOException {
    byte[] first = in.readNBytes(Integer.BYTES);
    if (first.length == 0) {
      return null;
    }
    int tag = word(first, order);
    if (tag >>> 16 != 0) {
      // A short element shares its first word with its length.
      return new MatElement(
          in, order, tag & 0xffff, tag >>> 16, Math.max(0, Integer.BYTES - (tag >>> 16)));
    }
    long length = Integer.toUnsignedLong(word(in.readNBytes(Integer.BYTES), order));
    return new MatElement(
        in, order, tag, length, tag == COMPRESSED ? 0 : Math.floorMod(-length, ALIGNMENT));
  }

  private static int word(byte[] bytes, ByteOrder order) throws EOFException {
    if (bytes.length < Integer.BYTES) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order).getInt();
  }

  static BadContentException damaged() {
    return new BadContentException(
        "the MAT file is damaged. Copy it again, or save it again with save('graph.mat', 'A', '-v7').");
  }

  int type() {
    return type;
  }

  long length() {
    return length;
  }

  boolean isEmpty() {
    return length == 0;
  }

  InputStream content() {
    return content;
  }

  MatElement child() throws IOException {
    MatElement child = next(content, order);
    if (child == null) {
      throw new EOFException();
    }
    return child;
  }

  /** Passes over what is left of this element. */
  void finish() throws IOException {
    content.transferTo(OutputStream.nullOutputStream());
    if (content.getCount() < length) {
      throw new EOFException();
    }
    outer.readNBytes(padding);
  }

  String text() throws IOException {
    if (length > Limits.LINE_LENGTH) {
      throw damaged();
    }
    String text = new String(content.readAllBytes(), StandardCharsets.ISO_8859_1);
    finish();
    return text;
  }

  /** Receives the values of an element, with their positions. */
  @FunctionalInterface
  interface Values {
    void accept(long position, double value) throws IOException;
  }

  /** Hands over each number, and returns how many there were. */
  long forEachNumber(Values values) throws IOException {
    int width = type < WIDTHS.length ? WIDTHS[type] : 0;
    if (width == 0 || length % width != 0) {
      throw damaged();
    }
    long position = 0;
    for (byte[] block = content.readNBytes(1 << 16);
        block.length > 0;
        block = content.readNBytes(1 << 16)) {
      ByteBuffer bytes = ByteBuffer.wrap(block).order(order);
      while (bytes.remaining() >= width) {
        values.accept(position++, number(bytes));
      }
    }
    finish();
    return position;
  }

  int[] integers(long most) throws IOException {
    if (length / Integer.BYTES > most) {
      throw new BadContentException(
          "a matrix promises more rows or entries than fit in memory. If the file is not damaged, allow more with --memory.");
    }
    IntStream.Builder integers = IntStream.builder();
    forEachNumber((position, value) -> integers.add((int) value));
    return integers.build().toArray();
  }

  private double number(ByteBuffer bytes) {
    return switch (type) {
      case 1 -> bytes.get();
      case 2 -> Byte.toUnsignedInt(bytes.get());
      case 3 -> bytes.getShort();
      case 4 -> Short.toUnsignedInt(bytes.getShort());
      case 5 -> bytes.getInt();
      case 6 -> (double) Integer.toUnsignedLong(bytes.getInt());
      case 7 -> bytes.getFloat();
      case 9 -> bytes.getDouble();
      default -> (double) bytes.getLong();
    };
  }

  /** MATLAB may tag the values of a logical sparse matrix as doubles, and write a byte for each. */
  boolean isBytePerValue(int count) {
    return length == count && type != 1 && type != 2;
  }
}
