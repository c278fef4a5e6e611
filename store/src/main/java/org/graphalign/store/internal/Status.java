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
  OUT_OF_MEMORY,
  @SerializedName("not-applicable")
  NOT_APPLICABLE,
  @SerializedName("does-not-fit")
  DOES_NOT_FIT;

  /** Tells whether the run was left out on purpose, which is no failure. */
  public boolean isSkipped() {
    return this == NOT_APPLICABLE || this == DOES_NOT_FIT;
  }

  public boolean isFailure() {
    return this != OK && !isSkipped();
  }

  /** Returns the word in the {@code status} column. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
