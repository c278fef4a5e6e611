package org.graphalign.store.internal;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** Maps the store's records to JSON. Their components' names, in snake case, are the format. */
public final class Json {
  private static final Gson COMPACT =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .create();

  private Json() {}

  /** Writes a value on one line. */
  public static String line(Object value) {
    return COMPACT.toJson(value);
  }

  /** Writes a value indented, with a final line end. */
  public static String pretty(Object value) {
    return COMPACT.newBuilder().setPrettyPrinting().create().toJson(value) + "\n";
  }

  public static <T> T parse(String text, Class<T> type) {
    return COMPACT.fromJson(text, type);
  }
}
