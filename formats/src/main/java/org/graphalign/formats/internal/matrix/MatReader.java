package org.graphalign.formats.internal.matrix;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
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
  private final MatrixChoice choice;

  private @Nullable Entries chosen;

  private MatReader(InputFile file) {
    this.file = file;
    choice = new MatrixChoice(file, "VARIABLE");
  }

  /** Reads the variable that the user named, or else the only matrix, or the only square one. */
  public static Entries read(InputFile file) throws IOException {
    try {
      return new MatReader(file).read();
    } catch (ZipException e) {
      throw new BadContentException(
          MatElement.damaged().getMessage() + " (" + e.getMessage() + ")");
    }
  }

  /** Tells whether the file is one of MATLAB's, of any version, and so no text. */
  public static boolean recognises(InputFile file) {
    String head = file.head();
    return head.startsWith("MATLAB ") && head.contains("MAT-file")
        || head.startsWith("\211HDF")
        || file.extension().equals("mat")
            && (head.indexOf(0) >= 0 || head.startsWith("# Created by Octave"));
  }

  private Entries read() throws IOException {
    ByteOrder order = readHeader();
    for (MatElement top = MatElement.next(file.bytes(), order);
        top != null;
        top = MatElement.next(file.bytes(), order)) {
      if (top.type() == MatElement.COMPRESSED) {
        try (InputStream inflated = Limits.unpacked(new InflaterInputStream(top.content()))) {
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
    return choice.confirm(chosen);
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
      } else if ((size.length == 2
              || (size.length == 3
                  && size[0] == size[1]
                  && kind != SPARSE
                  && file.options().isGraph()))
          && kind != STRUCT
          && !name.isEmpty()
          && (flags[0] & COMPLEX) == 0) {
        matrix(element, name, size[0], size[1], size.length == 3 ? size[2] : 0, kind == SPARSE);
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

  private void matrix(
      MatElement element, String name, int rows, int columns, int layers, boolean sparse)
      throws IOException {
    if (rows < 0 || columns < 0) {
      throw MatElement.damaged();
    }
    if (layers == 0 ? choice.offer(name, rows, columns) : choice.offerStack(name, rows, layers)) {
      chosen = new Entries(rows, columns, file.options().firstIndex().orElse(1), false);
      if (sparse) {
        readSparse(element, chosen);
      } else {
        readDense(element, chosen, layers);
      }
    }
  }

  private void readSparse(MatElement element, Entries entries) throws IOException {
    int[] rows = element.child().integers(Limits.room(Entries.BYTES));
    int[] starts = element.child().integers(Limits.room(Entries.BYTES));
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
        add(entries, -1, rows[at], column, values[at]);
      }
    }
  }

  private void readDense(MatElement element, Entries entries, int layers) throws IOException {
    long rows = Math.max(1, entries.rowCount());
    long area = layers == 0 ? Long.MAX_VALUE : rows * rows;
    long count =
        element
            .child()
            .forEachNumber(
                (position, value) ->
                    add(
                        entries,
                        layers == 0 ? -1 : (int) (position / area),
                        position % rows,
                        position % area / rows,
                        value));
    if (count != (long) entries.rowCount() * entries.columnCount() * Math.max(1, layers)) {
      throw MatElement.damaged();
    }
  }

  private void add(Entries entries, int layer, long row, long column, double value)
      throws BadContentException {
    if (row < 0 || row >= entries.rowCount() || column >= entries.columnCount()) {
      throw MatElement.damaged();
    } else if (value != 0) {
      entries.add(layer, (int) row, (int) column, value);
      Limits.requireRoom(file, entries.size(), Entries.BYTES);
    }
  }
}
