package org.graphalign.store.internal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended: one line of a journal.
 *
 * @param key the key of its {@link PlannedRun}
 * @param measurement present exactly if the status is ok
 * @param size absent if the run ended before its pair was made
 * @param message one line on why it did not end well, or else empty
 * @param log the path of what it printed, relative to the folder, if it printed anything
 * @param finished the instant in ISO 8601
 * @param answer absent in format 1, and if the run ended where the aligner was not to blame
 * @param tuning present if the parameters were chosen from a grid
 * @param notices absent if there were none
 * @param code a digest of the code of the outside program that it ran, if it ran one
 * @param withdrawn present if the line takes back the result with this key and instant
 */
public record RunResult(
    String key,
    Status status,
    @Nullable Measurement measurement,
    @Nullable PairSize size,
    String message,
    @Nullable String log,
    Conditions conditions,
    String finished,
    @Nullable Answer answer,
    @Nullable Tuning tuning,
    @Nullable List<Notice> notices,
    @Nullable String code,
    @Nullable Boolean withdrawn) {
  /** The code of a run during which a file of its program was saved. No later code equals it. */
  public static final String UNKNOWN_CODE = "unknown";

  /** Returns the notices of the run, which may be none. */
  public List<Notice> heard() {
    return notices == null ? List.of() : notices;
  }

  /** Returns this result with further notices. */
  public RunResult noticing(List<Notice> more) {
    List<Notice> all = Stream.concat(heard().stream(), more.stream()).distinct().toList();
    return new RunResult(
        key,
        status,
        measurement,
        size,
        message,
        log,
        conditions,
        finished,
        answer,
        tuning,
        all.isEmpty() ? null : all,
        code,
        withdrawn);
  }

  /** Returns the line of a journal that takes this result back. */
  public RunResult withdrawal() {
    return new RunResult(
        key,
        status,
        measurement,
        size,
        message,
        log,
        conditions,
        finished,
        null,
        null,
        null,
        code,
        true);
  }

  boolean isWithdrawal() {
    return withdrawn != null;
  }

  /** Returns where the mapping is kept. */
  public Optional<KeptMapping> mapping() {
    return Optional.ofNullable(answer).map(Answer::kept);
  }

  /** Of two results of one run, keeps one that ended well, and otherwise the later. */
  static RunResult preferred(RunResult first, RunResult second) {
    if (first.status == Status.OK || second.status == Status.OK) {
      return first.status == Status.OK ? first : second;
    }
    return Instant.parse(second.finished).isBefore(Instant.parse(first.finished)) ? first : second;
  }
}
