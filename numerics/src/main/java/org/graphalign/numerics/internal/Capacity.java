package org.graphalign.numerics.internal;

import java.util.Locale;
import org.graphalign.api.InputException;

/**
 * Refuses the sizes that no amount of memory makes possible, since Java's arrays and LAPACK's
 * workspaces are counted in 32 bits. A method asks before its work starts.
 */
public final class Capacity {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** The largest n at which {@code ssyevd}'s workspace, 2 n^2 + 6 n + 1, fits an int. */
  private static final int LARGEST_EIGENPROBLEM = 32_766;

  /** The largest n at which {@code dgesdd}'s workspace, 4 n^2 + 7 n, fits an int. */
  private static final int LARGEST_SVD = 23_169;

  private Capacity() {}

  /** Refuses a count of entries that one array cannot hold, and otherwise returns it. */
  public static int requireArray(long entries, String what, String remedy) {
    require(entries, LONGEST_ARRAY, what + " would take %,d entries in one array", remedy);
    return (int) entries;
  }

  /** Refuses a symmetric matrix that is too large for all of its eigenpairs to be found. */
  public static void requireEigenproblem(long rows, String remedy) {
    require(rows, LARGEST_EIGENPROBLEM, "an eigendecomposition would have %,d rows", remedy);
  }

  /** Refuses a matrix whose shorter side is too long for its singular vectors to be found. */
  public static void requireSvd(long shorterSide, String remedy) {
    require(shorterSide, LARGEST_SVD, "a singular value decomposition would have %,d rows", remedy);
  }

  private static void require(long size, int most, String cause, String remedy) {
    if (size > most) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              cause + ", and no amount of memory allows over %,d. %s",
              size,
              most,
              remedy));
    }
  }
}
