package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Encodings, packing and MAT files. */
class BinaryFilesTest {
  private static final String TEXT = "Zoë\tJosé\r\nJosé\t€\r\n";
  private static final String GRAPH = "José-Zoë José-€";

  @TempDir Path folder;

  private String read(byte[] content, String options) {
    return Samples.shown(
        GraphFiles.read(
                Samples.write(folder, "file", content), ReadOptions.parse(Samples.keys(options)))
            .named());
  }

  private void assertRefused(byte[] content, String message) {
    assertThatThrownBy(() -> read(content, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  static byte[] packed(String kind, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        kind.equals("gz")
            ? new GZIPOutputStream(bytes)
            : kind.equals("bz2")
                ? new BZip2CompressorOutputStream(bytes)
                : new ZipOutputStream(bytes)) {
      if (out instanceof ZipOutputStream zip) {
        zip.putNextEntry(new ZipEntry("README.txt"));
        zip.putNextEntry(new ZipEntry("../escaped.tsv"));
      }
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] mat(int deflateLevel, String... names) throws IOException {
    MatFile file =
        Mat5.newMatFile()
            .addArray("scalar", Mat5.newScalar(1))
            .addArray("labels", Mat5.newMatrix(3, 2))
            .addArray("note", Mat5.newString("x"));
    for (String name : names) {
      Matrix matrix = Mat5.newMatrix(3, 3);
      matrix.setDouble(0, 1, name.length() + 1);
      matrix.setDouble(1, 0, name.length() + 1);
      file.addArray(name, name.equals("Problem") ? Mat5.newStruct().set("A", matrix) : matrix);
    }
    ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
    Mat5.newWriter(Sinks.wrap(buffer)).setDeflateLevel(deflateLevel).writeMat(file);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true"})
  void everyEncodingGivesTheSameNames(String encoding, boolean marked) {
    assertThat(read(((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(encoding)), ""))
        .isEqualTo(GRAPH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "zip"})
  void packedFilesAreReadWholeOrRefused(String kind) throws IOException {
    byte[] packed = packed(kind, TEXT.repeat(500).getBytes(StandardCharsets.UTF_8));
    assertThat(read(packed, "")).isEqualTo(GRAPH);
    assertThat(folder.resolveSibling("escaped.tsv")).doesNotExist();
    assertRefused(Arrays.copyOf(packed, packed.length / 2), "cut off");
  }

  @Test
  void sizesAreLimited() throws IOException {
    assertRefused(new byte[0], "empty");
    assertRefused(
        "a \351\nb \303\251\nc \303\253\n".getBytes(StandardCharsets.ISO_8859_1),
        "line 1: this is not UTF-8");
    assertRefused(
        new byte[] {'a', ' ', 'b', '\n', 1, 2, 0, 0, 0, 0, 0, 0}, "line 2: this is binary");
    assertRefused(
        "x".repeat(Limits.LINE_LENGTH + 1).getBytes(StandardCharsets.UTF_8), "longer than");
  }

  @Test
  void whatIsNotKeptMayBePackedAsTightlyAsItLikes() throws IOException {
    String text = "a b\n" + ("#".repeat(1023) + "\n").repeat(70_000);
    assertThat(read(packed("gz", text.getBytes(StandardCharsets.UTF_8)), "")).isEqualTo("a-b");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6})
  void aMatFileNeedsAVariableOnlyAmongSeveral(int deflateLevel) throws IOException {
    assertThat(read(mat(deflateLevel, "A"), "")).isEqualTo("1-2:2.0 3");
    assertThat(read(mat(deflateLevel, "Problem"), "")).isEqualTo("1-2:8.0 3");
    byte[] both = mat(deflateLevel, "A", "net");
    assertThat(read(both, "variable=net")).isEqualTo("1-2:4.0 3");
    assertRefused(both, "'A (3 x 3)', 'net (3 x 3)'. Choose one with --variable");
    assertRefused(Arrays.copyOf(both, both.length - 9), "cut off");
    assertRefused("MATLAB 7.3 MAT-file, Platform".getBytes(StandardCharsets.UTF_8), "'-v7'");
  }
}
