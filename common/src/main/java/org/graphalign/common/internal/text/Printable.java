package org.graphalign.common.internal.text;

import com.google.common.html.HtmlEscapers;
import java.util.regex.Pattern;

/** Makes users' text fit for a cell or a label. */
public final class Printable {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]+");

  private Printable() {}

  /** Replaces line breaks and control characters with a space. */
  public static String oneLine(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Returns one line, escaped for the content or an attribute of SVG or HTML. */
  public static String markup(String text) {
    return HtmlEscapers.htmlEscaper().escape(oneLine(text));
  }
}
