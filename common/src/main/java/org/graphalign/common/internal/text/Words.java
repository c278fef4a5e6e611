package org.graphalign.common.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Words() {}

  /** Quotes text from a file, cut short and without the characters that steer a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Quotes the first few of some names. */
  public static String list(Collection<String> names) {
    String shown =
        names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
    return names.size() > LONGEST_LIST
        ? shown + " and " + (names.size() - LONGEST_LIST) + " more"
        : shown;
  }

  /**
   * Says why a file could not be used. Java gives some reasons only as the names of its classes.
   */
  public static String reason(IOException failure) {
    if (failure instanceof FileSystemException refused) {
      String plain =
          refused instanceof AccessDeniedException
              ? "permission denied"
              : refused instanceof NoSuchFileException
                  ? "no such file or folder"
                  : "a file is in the way";
      return refused.getFile() + ": " + Objects.requireNonNullElse(refused.getReason(), plain);
    }
    return String.valueOf(failure.getMessage());
  }

  /** Returns "1 edge" or "2 edges". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
