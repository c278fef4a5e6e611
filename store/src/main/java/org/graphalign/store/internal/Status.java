package org.graphalign.store.internal;

import com.google.gson.annotations.SerializedName;
import java.util.Locale;

/** How a run ended. */
public enum Status {
  @SerializedName("ok")
  OK,
  @SerializedName("failed")
  FAILED,
  @SerializedName("timeout")
  TIMEOUT,
  @SerializedName("out-of-memory")
  OUT_OF_MEMORY;

  /** Returns the word in the {@code status} column. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
