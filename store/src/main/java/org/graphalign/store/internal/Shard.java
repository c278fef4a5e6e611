package org.graphalign.store.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.api.InputException;

/** One of several shares of an experiment's runs, counted from 1. */
public record Shard(int index, int count) {
  /** The share that is everything. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "--shard must be I/N with I from 1 to N, such as 2/8, not '" + text + "'.");
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
