package org.graphalign.formats.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NumPy's files and Excel's, written byte by byte, and the parts of bundles. */
class BundlesTest {
  @TempDir Path folder;

  static byte[] npy(String type, String shape, boolean byColumn, double... values) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (byColumn ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }\n";
    ByteBuffer bytes = ByteBuffer.allocate(256 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(latin("\223NUMPY\1\0")).putShort((short) header.length()).put(latin(header));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f8" -> bytes.putDouble(value);
        case "f4" -> bytes.putFloat((float) value);
        case "i8" -> bytes.putLong((long) value);
        case "i4" -> bytes.putInt((int) value);
        case "u2" -> bytes.putShort((short) value);
        default -> bytes.put((byte) value);
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static byte[] latin(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] sparse(String format, double lastIndex) throws IOException {
    return zip(
        Map.of(
            "format.npy",
            npy("|S3", "", false, format.chars().asDoubleStream().toArray()),
            "shape.npy",
            npy("<i8", "2,", false, 3, 3),
            "data.npy",
            npy("<f8", "3,", false, 2, 3, 4),
            format.equals("coo") ? "row.npy" : "indptr.npy",
            format.equals("coo")
                ? npy("<i4", "3,", false, 0, 1, 2)
                : npy("<i4", "4,", false, 0, 1, 2, 3),
            format.equals("coo") ? "col.npy" : "indices.npy",
            npy("<i4", "3,", false, 1, 2, lastIndex)));
  }

  static byte[] workbook(String firstRows, String secondRows) throws IOException {
    return workbook(firstRows, secondRows, "");
  }

  private static byte[] workbook(String firstRows, String secondRows, String moreStrings)
      throws IOException {
    return zip(
        Map.of(
            "[Content_Types].xml", latin("<Types/>"),
            "xl/workbook.xml",
                latin(
                    "<workbook><sheets><sheet name='one' r:id='a'/><sheet name='my two' r:id='b'/></sheets></workbook>"),
            "xl/_rels/workbook.xml.rels",
                latin(
                    "<Relationships><Relationship Id='a' Type='x/worksheet' Target='1.xml'/><Relationship Id='b' Type='x/worksheet' Target='/xl/2.xml'/><Relationship Id='c' Type='x/sharedStrings' Target='s.xml'/></Relationships>"),
            "xl/s.xml",
                latin(
                    "<sst><si><t>a, \"b\"</t></si><si><r><t>New </t></r><r><rPr><b/></rPr><t>York</t></r><rPh><t>x</t></rPh></si>"
                        + moreStrings
                        + "</sst>"),
            "xl/1.xml",
                latin(
                    "<worksheet><dimension ref='B2:E3'/><sheetData>"
                        + firstRows
                        + "</sheetData></worksheet>"),
            "xl/2.xml", latin("<worksheet><sheetData>" + secondRows + "</sheetData></worksheet>")));
  }

  static final String ROWS =
      "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c><c r='D2'><f>1/8</f><v>1.25E-1</v></c></row><row r='4'><c r='B4'><v>7.0</v></c><c r='C4' t='s'><v>1</v></c><c r='E4'><v>9</v></c></row>";

  private String read(String name, String part, byte[] content) {
    Samples.write(folder, name, content);
    return Samples.shownArcs(GraphFiles.read(Bundle.path(folder.resolve(name) + part)).named());
  }

  private void assertRefused(String name, String part, byte[] content, String message) {
    assertThatThrownBy(() -> read(name, part, content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<f8", ">f4", "<i8", ">i4", "<u2", "|i1"})
  void anArrayIsReadInEveryTypeAndOrder(String type) {
    assertThat(read("a", "", npy(type, "2, 2", false, 0, 2, 3, 0))).isEqualTo("0>1:2.0 1>0:3.0");
    assertThat(read("a", "", npy(type, "2, 2", true, 0, 2, 3, 0))).isEqualTo("0>1:3.0 1>0:2.0");
  }

  @Test
  void twoRowsOfNodeNumbersAreEdges() {
    assertThat(read("a", "", npy("<i8", "2, 3", false, 0, 1, 5, 1, 2, 0))).isEqualTo("0-1 0-5 1-2");
  }

  @Test
  void aSparseMatrixIsReadInEachLayout() throws IOException {
    assertThat(read("a", "", sparse("csr", 0))).isEqualTo("0>1:2.0 1>2:3.0 2>0:4.0");
    assertThat(read("a", "", sparse("coo", 0))).isEqualTo("0>1:2.0 1>2:3.0 2>0:4.0");
    assertThat(read("a", "", sparse("csc", 0))).isEqualTo("0>2:4.0 1>0:2.0 2>1:3.0");
    assertRefused("a", "", sparse("csr", 3), "damaged");
    assertRefused("a", "", sparse("dia", 0), "tocsr");
  }

  @Test
  void objectsAndFalsePromisesAreRefused() throws IOException {
    assertRefused("a", "", npy("|O", "2, 2", false), "object array");
    assertRefused("a", "", zip(Map.of("a.npy", npy("|O", "", false))), "object array");
    assertRefused("a", "", npy("<f8", "400000000, 400000000", false, 1), "cut off");
    assertRefused("a", "", npy("<f8", "400000000, 0", false), "promises");
    assertRefused("a", "", npy("<f8", "2, 2", false, 0, Double.NaN, 0, 0), "row 0, column 1");
  }

  @Test
  void anArrayIsLimitedByWhatIsKeptOfIt() throws IOException {
    byte[] header = npy("|i1", "6000, 6000", false);
    byte[] array = Arrays.copyOf(header, header.length + 6000 * 6000);
    array[header.length + 7] = 1;
    assertThat(read("a", "", zip(Map.of("a.npy", array)))).isEqualTo("0-7");
    Arrays.fill(array, header.length, array.length, (byte) 1);
    assertRefused("a", "", zip(Map.of("a.npy", array)), "--memory");
  }

  @Test
  void aStackOfMatricesIsALayerEach() {
    byte[] stack =
        npy("|i1", "2, 3, 3", false, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0, 0);
    GraphFile read = GraphFiles.read(Samples.write(folder, "a.npy", stack));
    assertThat(Samples.shownArcs(read.named())).isEqualTo("0-1/0 0-1/1 0-2/1 1-2/0");
    assertThat(read.notices()).singleElement().asString().contains("merged 1 duplicate edge ");
  }

  @Test
  void aColonNamesAPartOfABundle() throws IOException {
    byte[] arrays =
        zip(
            Map.of(
                "A.npy",
                npy("|b1", "2, 2", false, 0, 1, 1, 0),
                "B.npy",
                npy("<f8", "2, 2", false, 1, 0, 0, 0)));
    assertThat(read("two.npz", ":B", arrays)).isEqualTo("0-0");
    assertRefused("two.npz", "", arrays, "two.npz:KEY");
    assertRefused("two.npz", ":C", arrays, "'A (2 x 2)', 'B (2 x 2)'");
    byte[] matrices = BinaryFilesTest.mat(6, "A", "Problem");
    assertThat(read("two.mat", ":Problem.A", matrices)).isEqualTo("1-2:8.0");
    assertRefused("two.mat", "", matrices, "two.mat:VARIABLE");
    assertRefused("text.mat", ":A", latin("a b\n"), "no named parts");
  }

  @Test
  void aWorkbooksTextIsLimited() throws IOException {
    String tooLong = "<si><t>" + "x".repeat(Limits.LINE_LENGTH + 1) + "</t></si>";
    assertRefused("a.xlsx", "", workbook(ROWS, "", tooLong), "longer than");
  }

  @Test
  void aWorkbookNeedsASheetOnlyAmongSeveralWithCells() throws IOException {
    assertThat(read("a.xlsx", "", workbook(ROWS, "")))
        .isEqualTo("7-New York New York-a, \"b\":0.125");
    byte[] both =
        workbook(ROWS, "<row><c t='inlineStr'><is><t>x</t></is></c><c><v>1</v></c></row>");
    assertThat(read("a.xlsx", ":my two", both)).isEqualTo("1-x");
    assertRefused("a.xlsx", "", both, "a.xlsx:SHEET");
    assertRefused("a.xlsx", "", workbook("<row><c r='B1'><f>A1</f><v/></c></row>", ""), "formula");
    assertRefused("a.xlsx", "", workbook("<row><c t='s'><v>2</v></c></row>", ""), "damaged");
  }
}
