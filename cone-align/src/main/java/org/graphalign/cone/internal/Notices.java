package org.graphalign.cone.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.graphalign.api.Context;

/** Keeps an aligner and its two embedders from telling the user the same thing three times. */
public final class Notices {
  private Notices() {}

  public static Context eachOnce(Context context) {
    Set<String> told = ConcurrentHashMap.newKeySet();
    return context.toBuilder()
        .onNotice(
            message -> {
              if (told.add(message)) {
                context.notice(message);
              }
            })
        .build();
  }
}
