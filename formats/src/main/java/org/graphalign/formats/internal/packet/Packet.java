package org.graphalign.formats.internal.packet;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.InputFile;

/**
 * Names with their attributes, and rows that join two names each: a graph's edges, or pairs.
 *
 * <p>The bytes are {@link InputFile#PACKET_MAGIC}, the length of a header, the header as JSON, the
 * rows' first ends, their second ends, and the values of each attribute and then each column. A
 * number is a double, and all else an int, little-endian. Result folders keep packets, so a change
 * needs a new magic.
 */
public final class Packet {
  private static final Gson GSON = new Gson();

  /**
   * The packet's JSON.
   *
   * @param targets the names of the second ends of pairs; a graph has none
   */
  private record Header(
      List<String> names,
      List<String> targets,
      int rows,
      List<Column.Description> attributes,
      List<Column.Description> columns,
      Map<String, String> settings) {}

  private final Header header;
  private final int[] from;
  private final int[] to;
  private final List<Column> attributes;
  private final List<Column> columns;

  private Packet(ByteBuffer bytes) throws BadContentException {
    header = header(bytes);
    from = indices(bytes, header.rows(), 0, header.names().size());
    to = indices(bytes, header.rows(), 0, secondNames(header).size());
    attributes = columns(bytes, header.attributes(), header.names().size());
    columns = columns(bytes, header.columns(), header.rows());
  }

  public static boolean recognises(InputFile file) {
    return file.head().startsWith(InputFile.PACKET_MAGIC);
  }

  public static Packet read(InputFile file) throws IOException {
    file.bytes().skipNBytes(InputFile.PACKET_MAGIC.length());
    try {
      return new Packet(
          ByteBuffer.wrap(file.bytes().readAllBytes()).order(ByteOrder.LITTLE_ENDIAN));
    } catch (JsonParseException e) {
      throw damaged();
    }
  }

  private static Header header(ByteBuffer bytes) throws BadContentException {
    ByteBuffer json = take(bytes, take(bytes, 1, Integer.BYTES).getInt(), 1);
    Header header = GSON.fromJson(StandardCharsets.UTF_8.decode(json).toString(), Header.class);
    require(
        header != null
            && header.settings() != null
            && Stream.of(header.names(), header.targets(), header.attributes(), header.columns())
                .allMatch(Packet::isWhole));
    return header;
  }

  private static boolean isWhole(List<?> list) {
    return list != null && list.stream().allMatch(Objects::nonNull);
  }

  private static List<Column> columns(
      ByteBuffer bytes, List<Column.Description> descriptions, int size)
      throws BadContentException {
    List<Column> columns = new ArrayList<>();
    for (Column.Description column : descriptions) {
      require(
          column.name() != null
              && column.kind() != null
              && isWhole(column.labels())
              && isWhole(column.sets())
              && (column.kind() != Column.Kind.SETS || column.sets().size() == size));
      int numberCount = column.kind() == Column.Kind.NUMBERS ? size : 0;
      ByteBuffer values = take(bytes, numberCount, Double.BYTES);
      double[] numbers = new double[numberCount];
      values.asDoubleBuffer().get(numbers);
      int codeCount = column.kind() == Column.Kind.TEXTS ? size : 0;
      columns.add(
          new Column(column, numbers, indices(bytes, codeCount, -1, column.labels().size())));
    }
    return columns;
  }

  private static int[] indices(ByteBuffer bytes, int count, int lowest, int bound)
      throws BadContentException {
    ByteBuffer values = take(bytes, count, Integer.BYTES);
    int[] indices = new int[count];
    values.asIntBuffer().get(indices);
    require(Arrays.stream(indices).allMatch(index -> index >= lowest && index < bound));
    return indices;
  }

  private static ByteBuffer take(ByteBuffer bytes, int count, int width)
      throws BadContentException {
    require(count >= 0 && count <= bytes.remaining() / width);
    ByteBuffer part = bytes.slice(bytes.position(), count * width).order(bytes.order());
    bytes.position(bytes.position() + count * width);
    return part;
  }

  private static void require(boolean condition) throws BadContentException {
    if (!condition) {
      throw damaged();
    }
  }

  private static BadContentException damaged() {
    return new BadContentException("the file is damaged. Run the Python code that wrote it again.");
  }

  private static List<String> secondNames(Header header) {
    return header.targets().isEmpty() ? header.names() : header.targets();
  }

  public List<String> names() {
    return header.names();
  }

  /** Returns the names that {@link #to} counts in. */
  public List<String> targets() {
    return secondNames(header);
  }

  /** Returns the columns that have a value for each name. */
  public List<Column> attributes() {
    return attributes;
  }

  public int rows() {
    return header.rows();
  }

  public int from(int row) {
    return from[row];
  }

  public int to(int row) {
    return to[row];
  }

  /** Returns the columns that have a value for each row. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns what the sender says of the whole, such as which column holds the weights. */
  public Optional<String> setting(String key) {
    return Optional.ofNullable(header.settings().get(key));
  }
}
