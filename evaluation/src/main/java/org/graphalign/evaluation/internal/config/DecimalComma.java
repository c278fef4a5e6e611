package org.graphalign.evaluation.internal.config;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.api.InputException;

/**
 * Refuses numbers that may have been typed with a decimal comma. In brackets YAML takes one for a
 * separator, so that {@code [0,01]} would be 0 and 1.
 */
public final class DecimalComma {
  static final String REMEDY =
      " A decimal comma is not understood: write 0.05 with a point, and put a space after each comma of a list.";

  private static final Pattern LEADING_ZERO = Pattern.compile("(?<![^ ,])[-+]?0\\d[^ ,]*");
  // A longer row without spaces, such as 1,2,4 or 0.5,1,2, can only be a list.
  private static final Pattern SPLIT =
      Pattern.compile("(?<![^ ])[-+]?\\d+,\\d+(,0,\\d+)*+([eE][-+]?\\d+)?(?=, |$)");

  private DecimalComma() {}

  /** Checks one number, or a list's numbers with the commas and spaces that were typed. */
  public static void refuseIn(String numbers) {
    Matcher split = SPLIT.matcher(numbers);
    if (split.find()) {
      throw new InputException("'" + split.group() + "' could be one number or several." + REMEDY);
    }
    refuseLeadingZeroIn(numbers);
  }

  /** Checks whole numbers, among which {@code 64,128} is no doubt a list. */
  static void refuseLeadingZeroIn(String numbers) {
    Matcher zero = LEADING_ZERO.matcher(numbers);
    if (zero.find()) {
      throw new InputException(
          "'" + zero.group() + "' has a leading zero, as if a comma had split a number." + REMEDY);
    }
  }
}
