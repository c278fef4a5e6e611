package org.graphalign.report.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Printable;

/**
 * Spells any text in ASCII that pdflatex sets as that text, with no package and in any font
 * encoding.
 */
final class TexText {
  private static final String SELF_ESCAPED = "#$%&_";

  /**
   * Within braces, these can neither form a ligature nor be taken for an argument of a line break.
   */
  private static final String BRACED = "[]*";

  private static final Map<Character, String> SYMBOLS =
      table(
          "\\ \\textbackslash { \\textbraceleft } \\textbraceright ^ \\textasciicircum ~ \\textasciitilde < \\textless > \\textgreater"
              + " | \\textbar \" '' ` \\textasciigrave @ \\char64 ± $\\pm$ × $\\times$ → $\\to$ ≤ $\\leq$ ≥ $\\geq$ – -- — --- ‘ ` ’ ' “ `` ” ''"
              + " ß \\ss ø \\o Ø \\O ł \\l Ł \\L æ \\ae Æ \\AE œ \\oe Œ \\OE ı \\i ° $^\\circ$ · $\\cdot$ − $-$");
  private static final Map<Character, String> ACCENTS =
      table(
          "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r \u030B H \u030C v \u0323 d \u0327 c");
  private static final Map<Character, String> GREEK =
      table(
          "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma"
              + " τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega");

  private TexText() {}

  /** A character that TeX's fonts lack is shown by its number, such as [U+4E2D]. */
  static String escape(String text) {
    String composed = Normalizer.normalize(Printable.oneLine(text), Normalizer.Form.NFC);
    return composed
        .replaceAll("-(?=-)", "-\0")
        .codePoints()
        .mapToObj(TexText::spell)
        .collect(Collectors.joining());
  }

  private static String spell(int codePoint) {
    String character = Character.toString(codePoint);
    char first = character.charAt(0);
    if (first == '\0') {
      // Stands between two hyphens, which would otherwise become a dash.
      return "\\kern0pt{}";
    }
    if (SELF_ESCAPED.contains(character)) {
      return "\\" + character;
    }
    if (BRACED.contains(character) || SYMBOLS.containsKey(first)) {
      return "{" + SYMBOLS.getOrDefault(first, character) + "}";
    }
    if (GREEK.containsKey(first)) {
      return "{$\\" + GREEK.get(first) + "$}";
    }
    if (codePoint < 0x80) {
      return character;
    }
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
      return "{\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}}";
    }
    return String.format(Locale.ROOT, "{[U+%04X]}", codePoint);
  }

  /** Reads characters, each followed by its spelling. */
  private static Map<Character, String> table(String entries) {
    String[] words = entries.split(" ", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(
            Collectors.toUnmodifiableMap(
                entry -> words[2 * entry].charAt(0), entry -> words[2 * entry + 1]));
  }
}
