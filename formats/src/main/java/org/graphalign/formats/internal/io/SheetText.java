package org.graphalign.formats.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A worksheet as tab-separated text, made a row at a time. No formula is evaluated. */
final class SheetText extends InputStream {
  private static final int MOST_ROWS = 1 << 20;
  private static final int LETTERS = 26;
  private static final Pattern COLUMN = Pattern.compile("[A-Z]{1,3}");
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
  private static final Pattern WHOLE = Pattern.compile("-?\\d++\\.0++");

  private final Reader member;
  private final XmlCursor xml;
  private final IntFunction<@Nullable String> strings;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
  private int rows;
  // Empty columns to the left of the table are left out.
  private int firstColumn;

  SheetText(Reader member, XmlCursor xml, IntFunction<@Nullable String> strings)
      throws IOException {
    this.member = member;
    this.xml = xml;
    this.strings = strings;
    while (xml.nextChild() && !xml.tag().equals("sheetData")) {
      firstColumn =
          xml.tag().equals("dimension") ? Math.max(0, column(xml.attribute("ref"))) : firstColumn;
      xml.text();
    }
  }

  @Override
  public int read() throws IOException {
    return fill() ? line.read() : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return fill() ? line.read(buffer, offset, length) : -1;
  }

  private boolean fill() throws IOException {
    if (line.available() == 0 && xml.find("row")) {
      line = new ByteArrayInputStream(row().getBytes(StandardCharsets.UTF_8));
    }
    return line.available() > 0;
  }

  /** Rows that the sheet leaves out are empty lines, so that a message's line is the row. */
  private String row() throws IOException {
    String number = xml.attribute("r");
    int gap =
        INDEX.matcher(number).matches()
            ? Math.max(0, Math.min(MOST_ROWS, Integer.parseInt(number)) - rows - 1)
            : 0;
    rows += gap + 1;
    StringBuilder text = new StringBuilder("\n".repeat(gap));
    for (int column = firstColumn; xml.nextChild(); column++) {
      int skipped = Math.max(0, column(xml.attribute("r")) - column);
      column += skipped;
      String value = cell();
      boolean plain = value.chars().noneMatch(next -> next < ' ' || next == '"');
      text.append("\t".repeat(skipped))
          .append(plain ? value : '"' + value.replace("\"", "\"\"") + '"');
      Limits.requireLength(text.append('\t').length());
    }
    return text.append('\n').toString();
  }

  /** Returns the column, from 0, of a reference such as "AB7", or -1. */
  private static int column(String reference) {
    Matcher letters = COLUMN.matcher(reference);
    return (letters.lookingAt() ? letters.group() : "")
            .chars()
            .reduce(0, (sum, letter) -> LETTERS * sum + letter - 'A' + 1)
        - 1;
  }

  private String cell() throws IOException {
    String reference = xml.attribute("r");
    String type = xml.attribute("t");
    String value = "";
    boolean formula = false;
    while (xml.nextChild()) {
      String tag = xml.tag();
      String text = tag.equals("is") ? Workbook.richText(xml) : xml.text();
      formula |= tag.equals("f");
      value = tag.equals("is") || tag.equals("v") ? text : value;
    }
    if (formula && value.isEmpty() && !type.equals("str")) {
      throw new BadContentException(
          "the cell "
              + Words.quote(reference)
              + " has a formula but no value. Open the workbook in a spreadsheet program, and save it.");
    } else if (type.equals("s") && !value.isEmpty()) {
      String shared =
          INDEX.matcher(value).matches() ? strings.apply(Integer.parseInt(value)) : null;
      if (shared == null) {
        throw new BadContentException(
            "the workbook is damaged at the cell " + Words.quote(reference) + ". Save it again.");
      }
      return shared;
    }
    boolean number = type.isEmpty() || type.equals("n");
    return number && WHOLE.matcher(value).matches()
        ? value.substring(0, value.indexOf('.'))
        : value;
  }

  @Override
  public void close() throws IOException {
    member.close();
  }
}
