package org.graphalign.formats.internal.matrix;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.BadContentException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Reads NumPy's .npy, and one matrix of an .npz: an array, or the parts of a sparse matrix as SciPy
 * names them, with or without a prefix such as "adj_".
 */
public final class NumPyReader {
  private static final Pattern SPARSE_PART =
      Pattern.compile("(?:(.+)[._])?(data|indices|indptr|row|col|shape|format)");
  private static final int MOST_ARRAYS = 10_000;

  private final InputFile file;
  private final MatrixChoice choice;
  private final BoundedInputStream bytes;
  // By prefix, and then by part.
  private final Map<String, Map<String, DoubleArrayList>> sparseParts = new LinkedHashMap<>();
  private final Map<String, String> sparseFormats = new HashMap<>();
  private long values;
  private @Nullable Entries chosen;
  private @Nullable NpyArray objects;

  private NumPyReader(InputFile file) throws IOException {
    this.file = file;
    choice = new MatrixChoice(file, "KEY");
    bytes =
        BoundedInputStream.builder().setInputStream(file.bytes()).setPropagateClose(false).get();
  }

  public static boolean recognises(InputFile file) {
    return file.head().startsWith(NpyArray.MAGIC) || InputFile.isNpz(file.head());
  }

  public static Entries read(InputFile file) throws IOException {
    NumPyReader reader = new NumPyReader(file);
    if (!InputFile.isNpz(file.head())) {
      Entries matrix = reader.dense(new NpyArray(reader.bytes));
      Limits.requirePlausible(Math.max(matrix.rowCount(), matrix.columnCount()), matrix.size());
      return matrix;
    }
    try (ZipInputStream zip = new ZipInputStream(reader.bytes, StandardCharsets.ISO_8859_1)) {
      return reader.readBundle(zip);
    } catch (ZipException | IllegalArgumentException e) {
      throw NpyArray.damaged();
    }
  }

  private Entries readBundle(ZipInputStream zip) throws IOException {
    InputStream member = Limits.unpacked(zip);
    int count = 0;
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (++count > MOST_ARRAYS) {
        throw file.error("it holds over " + MOST_ARRAYS + " arrays. Save the one that you need.");
      } else if (entry.getName().endsWith(".npy")) {
        readMember(entry.getName().replaceFirst("\\.npy$", ""), new NpyArray(member));
      }
      member.transferTo(OutputStream.nullOutputStream());
    }
    for (Map.Entry<String, Map<String, DoubleArrayList>> matrix : sparseParts.entrySet()) {
      readSparse(matrix.getKey(), matrix.getValue());
    }
    if (chosen == null && objects != null && file.options().variable().isEmpty()) {
      objects.requireNumbers();
    }
    return choice.confirm(chosen);
  }

  private void readMember(String key, NpyArray array) throws IOException {
    Matcher part = SPARSE_PART.matcher(key);
    boolean named = file.options().variable().filter(key::equals).isPresent();
    objects = array.holdsObjects() ? array : objects;
    if (part.matches() && !named && !array.holdsObjects()) {
      String prefix = Objects.requireNonNullElse(part.group(1), "");
      if (part.group(2).equals("format")) {
        sparseFormats.put(prefix, array.word());
        return;
      } else if (array.dimensions() == 1 && array.isNumeric()) {
        DoubleArrayList numbers = new DoubleArrayList();
        array.forEach((layer, row, column, value) -> numbers.add(counted(value)));
        sparseParts.computeIfAbsent(prefix, name -> new HashMap<>()).put(part.group(2), numbers);
        return;
      }
    }
    if (array.isNumeric() && array.dimensions() <= 2
        ? choice.offer(key, array.size(0), array.size(1))
        : array.layerAxis() >= 0
            ? choice.offerStack(key, array.size(1), array.size(array.layerAxis()))
            : choice.offer(key, "no matrix", false)) {
      chosen = dense(array);
    }
  }

  private double counted(double value) {
    Limits.requireRoom(file, ++values, Entries.BYTES);
    return value;
  }

  private Entries empty(long rows, long columns) {
    return new Entries((int) rows, (int) columns, file.options().firstIndex().orElse(0), false);
  }

  private Entries dense(NpyArray array) throws IOException {
    if (array.layerAxis() >= 0 && !file.options().isGraph()) {
      throw file.error("the array has 3 dimensions. Save a matrix.");
    }
    Entries matrix = empty(array.size(array.layerAxis() == 0 ? 1 : 0), array.size(1));
    array.forEach(
        (layer, row, column, value) -> {
          if (value != 0) {
            matrix.add(layer, row, column, counted(value));
          }
        });
    return matrix;
  }

  private void readSparse(String prefix, Map<String, DoubleArrayList> parts) throws IOException {
    DoubleArrayList shape = parts.get("shape");
    String format = sparseFormats.getOrDefault(prefix, parts.containsKey("row") ? "coo" : "csr");
    if (shape == null || shape.size() != 2) {
      return;
    } else if (!List.of("csr", "csc", "coo").contains(format)) {
      throw file.error(
          "the sparse matrix is stored as "
              + Words.quote(format)
              + ". Save matrix.tocsr() instead.");
    }
    int rows = index(shape, 0, Limits.GRAPH_SIZE);
    int columns = index(shape, 1, Limits.GRAPH_SIZE);
    if (!choice.offer(prefix.isEmpty() ? format : prefix, rows, columns)) {
      return;
    }
    DoubleArrayList data = part(parts, "data");
    Entries matrix = empty(rows, columns);
    if (format.equals("coo")) {
      for (int at = 0; at < data.size(); at++) {
        add(
            matrix,
            index(part(parts, "row"), at, rows),
            index(part(parts, "col"), at, columns),
            data.getDouble(at));
      }
    } else {
      readCompressed(matrix, parts, format.equals("csr"));
    }
    chosen = matrix;
  }

  private static void readCompressed(
      Entries matrix, Map<String, DoubleArrayList> parts, boolean byRow)
      throws BadContentException {
    DoubleArrayList data = part(parts, "data");
    DoubleArrayList starts = part(parts, "indptr");
    DoubleArrayList indices = part(parts, "indices");
    int outers = byRow ? matrix.rowCount() : matrix.columnCount();
    int at = index(starts, 0, 1);
    for (int outer = 0; outer < outers; outer++) {
      int end = index(starts, outer + 1, data.size() + 1);
      if (end < at) {
        throw NpyArray.damaged();
      }
      for (; at < end; at++) {
        int inner = index(indices, at, byRow ? matrix.columnCount() : matrix.rowCount());
        add(matrix, byRow ? outer : inner, byRow ? inner : outer, data.getDouble(at));
      }
    }
  }

  private static void add(Entries matrix, int row, int column, double value) {
    if (value != 0) {
      matrix.add(row, column, value);
    }
  }

  private static DoubleArrayList part(Map<String, DoubleArrayList> parts, String name)
      throws BadContentException {
    DoubleArrayList part = parts.get(name);
    if (part == null) {
      throw new BadContentException(
          "the sparse matrix has no "
              + Words.quote(name)
              + " of real numbers. Save it with scipy.sparse.save_npz.");
    }
    return part;
  }

  /** Returns an entry that must be a whole number below the bound. */
  private static int index(DoubleArrayList numbers, int at, int bound) throws BadContentException {
    double value = at < numbers.size() ? numbers.getDouble(at) : -1;
    if (!(value >= 0 && value < bound && value == Math.rint(value))) {
      throw NpyArray.damaged();
    }
    return (int) value;
  }
}
