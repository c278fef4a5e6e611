package org.graphalign.formats.internal.matrix;

import com.google.common.primitives.UnsignedLong;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.Limits;

/**
 * One array in NumPy's format, as a stream of numbers. Its header is matched as text and never
 * evaluated, and its promised size allocates nothing.
 */
final class NpyArray {
  static final String MAGIC = "\223NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final int BLOCK = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*+:\\s*+(?:['\"]([<>|=]?)(\\w)(\\d{0,9})|\\[)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*+:\\s*+\\(([\\d\\sL,]{0,500})\\)");
  private static final Pattern BY_COLUMN =
      Pattern.compile("['\"]fortran_order['\"]\\s*+:\\s*+(True|False)");
  private static final Pattern NUMERIC = Pattern.compile("b1|[iu][1248]|f[248]");

  private final InputStream in;
  private final ByteOrder order;
  private final String type;
  private final long[] shape;
  private final boolean byColumn;

  /** Reads the header. */
  NpyArray(InputStream in) throws IOException {
    this.in = in;
    byte[] start = exactly(MAGIC.length() + 2);
    if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
      throw damaged();
    }
    byte[] lengthBytes =
        Arrays.copyOf(
            exactly(start[MAGIC.length()] == 1 ? Short.BYTES : Integer.BYTES), Integer.BYTES);
    int length = ByteBuffer.wrap(lengthBytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (length < 0 || length > LONGEST_HEADER) {
      throw damaged();
    }
    String header = new String(exactly(length), StandardCharsets.ISO_8859_1);
    Matcher described = find(TYPE, header);
    order = ">".equals(described.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    type = described.group(2) == null ? "V" : described.group(2) + described.group(3);
    byColumn = find(BY_COLUMN, header).group(1).equals("True");
    shape =
        Pattern.compile("\\d++")
            .matcher(find(SHAPE, header).group(1))
            .results()
            .mapToLong(size -> (long) Double.parseDouble(size.group()))
            .toArray();
  }

  private static Matcher find(Pattern field, String header) throws BadContentException {
    Matcher found = field.matcher(header);
    if (!found.find()) {
      throw damaged();
    }
    return found;
  }

  static BadContentException damaged() {
    return new BadContentException("the NumPy file is damaged. Copy it again, or save it again.");
  }

  private byte[] exactly(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  boolean isNumeric() {
    return NUMERIC.matcher(type).matches();
  }

  boolean holdsObjects() {
    return type.startsWith("O");
  }

  int dimensions() {
    return shape.length;
  }

  /** Returns the size along an axis, which is 1 beyond the last. */
  long size(int axis) {
    return axis < shape.length ? shape[axis] : 1;
  }

  /** Reads a short ASCII word, in either of NumPy's types of string. */
  String word() throws IOException {
    return new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.ISO_8859_1).replace("\0", "");
  }

  /**
   * Returns the axis along which square matrices are stacked, or -1 for any other array. Of a cube
   * it is the first.
   */
  int layerAxis() {
    return shape.length != 3 ? -1 : shape[1] == shape[2] ? 0 : shape[0] == shape[1] ? 2 : -1;
  }

  /** Refuses all but a stack, a vector or a matrix of real numbers. */
  void requireNumbers() throws BadContentException {
    if (holdsObjects()) {
      throw new BadContentException(
          "this is an object array, which is a pickle and is never loaded. Save an array of numbers, or use scipy.sparse.save_npz.");
    } else if (!isNumeric()) {
      throw new BadContentException(
          "the array holds "
              + Words.quote(type)
              + ", not real numbers. Save it as floats, or write names as CSV.");
    } else if (shape.length > 2 && layerAxis() < 0) {
      throw new BadContentException(
          "the array has "
              + shape.length
              + " dimensions. Save a matrix, or a stack of square ones.");
    }
    Limits.requirePlausible(Math.max(size(2), Math.max(size(0), size(1))), Limits.GRAPH_SIZE);
  }

  /** Receives the values of an array, with their places. */
  @FunctionalInterface
  interface Values {
    void accept(int layer, int row, int column, double value) throws IOException;
  }

  /** Hands over each number. A vector is one column, and outside a stack the layer is -1. */
  void forEach(Values values) throws IOException {
    requireNumbers();
    int width = type.charAt(1) - '0';
    int axis = layerAxis();
    long count = size(0) * size(1) * size(2);
    int[] place = new int[3];
    for (long position = 0; position < count; ) {
      ByteBuffer block =
          ByteBuffer.wrap(exactly(width * (int) Math.min(BLOCK, count - position))).order(order);
      for (; block.hasRemaining(); position++) {
        values.accept(
            axis < 0 ? -1 : place[axis],
            place[axis == 0 ? 1 : 0],
            place[axis == 0 ? 2 : 1],
            number(block));
        advance(place);
      }
    }
  }

  private void advance(int[] place) {
    for (int step = 0; step < place.length; step++) {
      int axis = byColumn ? step : place.length - 1 - step;
      if (++place[axis] < size(axis)) {
        return;
      }
      place[axis] = 0;
    }
  }

  private double number(ByteBuffer bytes) {
    return switch (type) {
      case "f8" -> bytes.getDouble();
      case "f4" -> bytes.getFloat();
      case "f2" -> half(bytes.getShort());
      case "i1" -> bytes.get();
      case "i2" -> bytes.getShort();
      case "i4" -> bytes.getInt();
      case "b1", "u1" -> Byte.toUnsignedInt(bytes.get());
      case "u2" -> Short.toUnsignedInt(bytes.getShort());
      case "u4" -> (double) Integer.toUnsignedLong(bytes.getInt());
      case "u8" -> UnsignedLong.fromLongBits(bytes.getLong()).doubleValue();
      default -> (double) bytes.getLong();
    };
  }

  /** Decodes IEEE 754's 16 bits: a sign, five of exponent and ten of fraction. */
  private static double half(short bits) {
    int exponent = bits >> 10 & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        exponent == 0x1f
            ? Double.NaN
            : exponent == 0
                ? Math.scalb((double) fraction, -24)
                : Math.scalb(1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
