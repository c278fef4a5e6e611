package org.graphalign.store.internal;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.file.OwnFiles;
import org.graphalign.common.internal.text.Words;

/** The write side of a result folder, held by one sweep or one shard of it. */
public final class ResultFolder implements AutoCloseable {
  private static final String PREVIOUS = "previous";

  private final Path folder;
  private final Manifest manifest;
  private final FolderLock lock;
  private final Journal journal;
  private final ResultFiles files;
  private final DerivedFiles derived;
  // False while runs.csv lacks rows, because it was locked or the user's.
  private boolean tableIsWhole;

  private ResultFolder(Path folder, Manifest manifest, FolderLock lock, Consumer<String> notices) {
    this.files = new ResultFiles(folder);
    this.derived = new DerivedFiles(folder, notices);
    this.folder = folder;
    this.manifest = manifest;
    this.lock = lock;
    this.journal = new Journal(folder, manifest.environment());
  }

  /**
   * Opens or makes a folder for a shard of the manifest's plan.
   *
   * @param fresh whether to set the folder's results aside first
   * @throws InputException if another sweep or a user's file is in the way, or the folder cannot be
   *     written
   */
  public static ResultFolder open(
      Path folder, Manifest manifest, Shard shard, boolean fresh, Consumer<String> notices) {
    ResultFolder opened;
    try {
      Files.createDirectories(folder);
      opened = new ResultFolder(folder, manifest, new FolderLock(folder), notices);
    } catch (IOException failure) {
      throw new ResultFiles(folder).cannotWrite(failure);
    }
    try {
      opened.inTurn(() -> opened.enter(shard, fresh, notices));
      return opened;
    } catch (RuntimeException refused) {
      opened.close();
      throw refused;
    }
  }

  private void enter(Shard shard, boolean fresh, Consumer<String> notices) throws IOException {
    if (!lock.isSupported()) {
      notices.accept(
          folder
              + " is on a file system without locks. Finished runs are safe, but start only one config in it at a time.");
    }
    boolean idle = lock.isIdle();
    if (!lock.claim(shard)) {
      throw inUse();
    }
    files.requireRoomForRecords();
    files.claim(List.of(RunsCsv.NAME));
    if (fresh && files.isResultFolder()) {
      notices.accept("The earlier results are now in " + setAside(files.records()) + ".");
    }
    Optional<Manifest> stored =
        ManifestFile.existsIn(folder) ? Optional.of(ManifestFile.read(folder)) : Optional.empty();
    boolean samePlan = stored.isPresent() && stored.get().runs().equals(manifest.runs());
    if (!samePlan && !idle) {
      throw inUse();
    }
    if (!samePlan && stored.isPresent()) {
      // The old tables must not pass for those of the new plan.
      setAside(List.of());
    }
    if (!samePlan || (idle && !saysTheSame(stored.orElseThrow()))) {
      StoreFiles.replace(folder, ManifestFile.NAME, Json.pretty(manifest));
    }
    writeTable(Results.read(folder));
  }

  private boolean saysTheSame(Manifest stored) {
    return stored.config().equals(manifest.config()) && stored.code().equals(manifest.code());
  }

  private void writeTable(Results results) throws IOException {
    tableIsWhole = derived.write(RunsCsv.NAME, RunsCsv.text(folder, results));
  }

  private InputException inUse() {
    return new InputException(
        folder
            + ": another sweep is running in this folder. Wait for it to end, or choose another folder with --out."
            + " Only different shards of one config can share a folder.");
  }

  /** Moves the manifest, the report and these records. The user's files stay where they are. */
  private Path setAside(List<String> records) throws IOException {
    Path aside = newAside();
    for (String name : records) {
      move(name, aside);
    }
    for (String name : files.report()) {
      if (name.equals(ManifestFile.NAME)) {
        move(name, aside);
      } else {
        derived.change(folder.resolve(name), () -> move(name, aside));
      }
    }
    return aside;
  }

  private Path newAside() throws IOException {
    Path previous = Files.createDirectories(folder.resolve(PREVIOUS));
    String time = Journal.timestamp();
    Path aside = previous.resolve(time);
    for (int count = 2; Files.exists(aside); count++) {
      aside = previous.resolve(time + "-" + count);
    }
    return Files.createDirectory(aside);
  }

  private void move(String name, Path aside) throws IOException {
    MoreFiles.createParentDirectories(aside.resolve(name));
    Files.move(folder.resolve(name), aside.resolve(name));
  }

  /** Keeps what a run printed, and returns its path within the folder. */
  public String writeLog(PlannedRun run, String text) {
    String name = ResultFiles.LOGS + "/" + run.key() + ".log";
    inTurn(() -> StoreFiles.replace(folder.resolve(name), run.describe() + "\n\n" + text));
    return name;
  }

  /** Stores a result for good, and then shows it in {@code runs.csv}. */
  public void add(PlannedRun run, RunResult result) {
    inTurn(
        () -> {
          journal.append(result);
          tableIsWhole &= Files.exists(folder.resolve(RunsCsv.NAME));
          String row = tableIsWhole ? RunsCsv.row(run, result, manifest.metrics(), "") : "";
          if (!derived.append(RunsCsv.NAME, row)) {
            tableIsWhole = false;
          } else if (!tableIsWhole) {
            writeTable(Results.read(folder));
          }
        });
  }

  /** Stores a result that no table shows, such as a try of one point of a grid. */
  public void addUnplanned(RunResult result) {
    inTurn(() -> journal.append(result));
  }

  /**
   * Puts {@code runs.csv} in the order of the plan, and has the reports written. Shards do so in
   * turn, so the last to end leaves reports of everything.
   */
  public Results finish(Consumer<Results> reports) {
    List<Results> seen = new ArrayList<>();
    inTurn(
        () -> {
          Results results = Results.read(folder);
          writeTable(results);
          reports.accept(results);
          seen.add(results);
        });
    return seen.get(0);
  }

  private void inTurn(OwnFiles.Change change) {
    try {
      lock.inTurn(change);
    } catch (IOException failure) {
      throw cannotWrite(failure);
    } catch (UncheckedIOException failure) {
      throw cannotWrite(Objects.requireNonNull(failure.getCause()));
    }
  }

  private UncheckedIOException cannotWrite(IOException failure) {
    return new UncheckedIOException(
        folder
            + ": cannot write the results ("
            + Words.reason(failure)
            + "). The finished runs are kept: make room, and run the same command again to resume.",
        failure);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
  }
}
