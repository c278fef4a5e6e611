package org.graphalign.pairs.internal.similar;

import com.google.common.base.CharMatcher;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** Reduces a name to what matters when it is compared with another. */
public final class PlainText {
  private static final Pattern URI = Pattern.compile("<?[A-Za-z][A-Za-z0-9+.-]*://\\S*");
  // Letters that Unicode does not take apart into a base and an accent.
  private static final Map<Integer, String> LETTERS =
      Map.of(
          (int) 'ß', "ss", (int) 'æ', "ae", (int) 'œ', "oe", (int) 'ø', "o", (int) 'ł', "l",
          (int) 'đ', "d", (int) 'ð', "d", (int) 'ı', "i", (int) 'ς', "σ");
  // More than this tells no two things apart, and would slow every search.
  private static final int LONGEST = 2000;

  private PlainText() {}

  /**
   * Returns the words of a name, or of a URI's last part, in lower case and without accents, with
   * one space between them.
   */
  public static String of(String name) {
    String text =
        Normalizer.normalize(
            URI.matcher(name).matches() ? lastPart(name) : name, Normalizer.Form.NFKD);
    StringBuilder plain = new StringBuilder();
    boolean gap = false;
    for (int at = 0;
        at < text.length() && plain.length() < LONGEST;
        at = text.offsetByCodePoints(at, 1)) {
      int letter = Character.toLowerCase(text.codePointAt(at));
      if (Character.isLetterOrDigit(letter) || isVowelSign(letter)) {
        plain.append(gap && !plain.isEmpty() ? " " : "");
        if (letter > Byte.MAX_VALUE && LETTERS.containsKey(letter)) {
          plain.append(LETTERS.get(letter));
        } else {
          plain.appendCodePoint(letter);
        }
        gap = false;
      } else {
        gap |= Character.getType(letter) != Character.NON_SPACING_MARK;
      }
    }
    return plain.toString();
  }

  /** In the scripts of South and South-East Asia, marks are letters and not accents. */
  private static boolean isVowelSign(int letter) {
    int type = Character.getType(letter);
    return letter >= 0x900
        && letter < 0x1ab0
        && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK);
  }

  private static String lastPart(String uri) {
    String whole = CharMatcher.anyOf("/#>").trimTrailingFrom(uri);
    String part = whole.substring(Math.max(whole.lastIndexOf('/'), whole.lastIndexOf('#')) + 1);
    try {
      return URLDecoder.decode(part, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException barePercentSign) {
      return part;
    }
  }
}
