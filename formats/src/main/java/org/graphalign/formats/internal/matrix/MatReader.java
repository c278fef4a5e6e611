package org.graphalign.formats.internal.matrix;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.Words;
import org.graphalign.formats.internal.table.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Reads one matrix of a MAT file of versions 5 to 7, at the top or inside a struct. Written by hand
 * because a reader of whole files must allocate whatever their headers promise.
 */
public final class MatReader {
  private static final int HEADER = 128;
  private static final int STRUCT = 2;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int MOST_DIMENSIONS = 64;
  private static final int COMPLEX = 0x800;

  private final InputFile file;
  private final boolean squareOnly;
  private final Map<String, String> sizes = new LinkedHashMap<>();
  private final List<String> fitting = new ArrayList<>();
  private long mostIndices;
  private @Nullable Entries chosen;
  private @Nullable String fault;

  private MatReader(InputFile file, boolean squareOnly) {
    this.file = file;
    this.squareOnly = squareOnly;
  }

  /** Reads the variable that the user named, or else the only matrix, or the only square one. */
  public static Entries read(InputFile file, boolean squareOnly) throws IOException {
    try {
      return new MatReader(file, squareOnly).read();
    } catch (ZipException e) {
      throw new BadContentException(
          MatElement.damaged().getMessage() + " (" + e.getMessage() + ")");
    }
  }

  private Entries read() throws IOException {
    ByteOrder order = readHeader();
    for (MatElement top = MatElement.next(file.bytes(), order);
        top != null;
        top = MatElement.next(file.bytes(), order)) {
      mostIndices =
          Math.max(Limits.HARMLESS_BYTES, Limits.UNPACKED_RATIO * top.length()) / Integer.BYTES;
      if (top.type() == MatElement.COMPRESSED) {
        try (InputStream inflated =
            new BufferedInputStream(Limits.inflated(top.content(), InflaterInputStream::new))) {
          MatElement inner = MatElement.next(inflated, order);
          if (inner != null) {
            variable(inner, "", 0);
          }
          inflated.transferTo(OutputStream.nullOutputStream());
        }
        top.finish();
      } else {
        variable(top, "", 0);
      }
    }
    return choose();
  }

  private ByteOrder readHeader() throws IOException {
    String header = new String(file.bytes().readNBytes(HEADER), StandardCharsets.ISO_8859_1);
    if (header.startsWith("MATLAB 7.3") || header.startsWith("\211HDF")) {
      throw file.error(
          "this is a MAT file of version 7.3 (HDF5). Load it in MATLAB and save it as version 7: save('graph.mat', 'A', '-v7')");
    } else if (header.length() < HEADER && header.startsWith("MATLAB")) {
      throw new EOFException();
    } else if (header.length() < HEADER || !(header.endsWith("IM") || header.endsWith("MI"))) {
      throw file.error(
          "this is no MAT file of versions 5 to 7. In MATLAB or Octave, save it with: save('graph.mat', 'A', '-v7')");
    }
    return header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  private void variable(MatElement element, String path, int depth) throws IOException {
    if (element.type() != MatElement.MATRIX) {
      throw MatElement.damaged();
    }
    Limits.requireNesting(depth);
    int[] flags = element.isEmpty() ? new int[0] : element.child().integers(MOST_DIMENSIONS);
    int kind = flags.length == 0 ? 0 : flags[0] & 0xff;
    if (kind == STRUCT || (kind >= SPARSE && kind <= LAST_NUMERIC)) {
      int[] size = element.child().integers(MOST_DIMENSIONS);
      String name = path + element.child().text();
      if (size.length == 2 && kind == STRUCT && size[0] == 1 && size[1] == 1) {
        fields(element, name, depth);
      } else if (size.length == 2
          && kind != STRUCT
          && !name.isEmpty()
          && (flags[0] & COMPLEX) == 0) {
        matrix(element, name, size[0], size[1], kind == SPARSE);
      }
    }
    element.finish();
  }

  private void fields(MatElement struct, String name, int depth) throws IOException {
    int[] width = struct.child().integers(MOST_DIMENSIONS);
    String names = struct.child().text();
    for (int at = 0;
        width.length == 1 && width[0] > 0 && width[0] <= names.length() - at;
        at += width[0]) {
      variable(struct.child(), name + "." + names.substring(at, at + width[0]).trim(), depth + 1);
    }
  }

  private void matrix(MatElement element, String name, int rows, int columns, boolean sparse)
      throws IOException {
    if (rows < 0 || columns < 0) {
      throw MatElement.damaged();
    }
    sizes.put(name, name + " (" + rows + " x " + columns + ")");
    if (file.options()
        .variable()
        .map(name::equals)
        .orElse(rows > 1 && columns > 1 && (rows == columns || !squareOnly))) {
      fitting.add(name);
      if (fitting.size() == 1) {
        chosen = new Entries(rows, columns, file.options().firstIndex().orElse(1), false);
        if (sparse) {
          readSparse(element, chosen);
        } else {
          readDense(element, chosen);
        }
      }
    }
  }

  private void readSparse(MatElement element, Entries entries) throws IOException {
    int[] rows = element.child().integers(mostIndices);
    int[] starts = element.child().integers(mostIndices);
    if (starts.length != entries.columnCount() + 1L
        || starts[0] != 0
        || starts[starts.length - 1] > rows.length
        || IntStream.range(1, starts.length)
            .anyMatch(column -> starts[column] < starts[column - 1])) {
      throw MatElement.damaged();
    }
    int count = starts[starts.length - 1];
    double[] values = new double[count];
    MatElement data = element.child();
    if (data.isBytePerValue(count)) {
      Arrays.fill(values, 1);
      data.finish();
    } else if (count
        > data.forEachNumber(
            (position, value) -> {
              if (position < count) {
                values[(int) position] = value;
              }
            })) {
      throw MatElement.damaged();
    }
    for (int column = 0; column < entries.columnCount(); column++) {
      for (int at = starts[column]; at < starts[column + 1]; at++) {
        add(entries, rows[at], column, values[at]);
      }
    }
  }

  private void readDense(MatElement element, Entries entries) throws IOException {
    long rows = Math.max(1, entries.rowCount());
    long count =
        element
            .child()
            .forEachNumber(
                (position, value) -> add(entries, position % rows, position / rows, value));
    if (count != (long) entries.rowCount() * entries.columnCount()) {
      throw MatElement.damaged();
    }
  }

  private void add(Entries entries, long row, long column, double value)
      throws BadContentException {
    if (row < 0 || row >= entries.rowCount() || column >= entries.columnCount()) {
      throw MatElement.damaged();
    }
    boolean unweighted = file.options().unweighted();
    if (!unweighted && !Weights.isValid(value, file) && fault == null) {
      fault =
          "row "
              + (row + 1)
              + ", column "
              + (column + 1)
              + " holds "
              + value
              + (Double.isFinite(value)
                  ? ", which is negative. Correct it."
                  : ", but a weight is finite. Correct it, or give --unweighted.");
    } else if (entries.size() > mostIndices) {
      throw new BadContentException(
          "the matrix has over "
              + mostIndices
              + " entries that are not 0, packed very tightly. Save it with '-nocompression'.");
    } else if (value != 0) {
      entries.add((int) row, (int) column, unweighted ? 1 : value);
    }
  }

  private Entries choose() throws BadContentException {
    String what = squareOnly ? "square matrix" : "matrix";
    if (fitting.size() > 1) {
      throw file.error(
          "it holds more than one "
              + what
              + ": "
              + Words.list(fitting.stream().map(sizes::get).toList())
              + (squareOnly
                  ? ". Choose one with --variable."
                  : ". Save the one that you mean in a file of its own."));
    } else if (chosen == null) {
      throw file.error(
          "it holds no "
              + file.options().variable().map(name -> "matrix " + Words.quote(name)).orElse(what)
              + ". "
              + (sizes.isEmpty()
                  ? "Save the adjacency matrix in it."
                  : "It has "
                      + Words.list(sizes.values())
                      + ". Give --variable, or save the adjacency matrix in it."));
    } else if (fault != null) {
      throw file.error(Words.quote(fitting.get(0)) + ", " + fault);
    }
    Limits.requirePlausible(Math.max(chosen.rowCount(), chosen.columnCount()), chosen.size());
    file.describe("variable", fitting.get(0));
    return chosen;
  }
}
