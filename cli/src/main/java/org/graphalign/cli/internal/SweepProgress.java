package org.graphalign.cli.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.graphalign.evaluation.internal.run.SweepListener;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.RunResult;
import org.jspecify.annotations.Nullable;

/** Shows a sweep as a bar with the time left on a terminal, and as a line a run in a pipe. */
final class SweepProgress implements SweepListener {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 250;
  private static final int NAME_WIDTH = 24;

  private final Terminal terminal;
  private @Nullable ProgressBar bar;
  private String drawn = "";
  private int total;
  private int done;

  SweepProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void begun(int total, int done) {
    this.total = total;
    this.done = done;
    if (done > 0) {
      line(done + " of " + total + " runs are already done.");
    }
    if (terminal.interactive() && done < total) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  @Override
  public void started(PlannedRun run) {
    if (bar != null) {
      bar.setExtraMessage(
          String.format(
              Locale.ROOT,
              "%-" + NAME_WIDTH + "." + NAME_WIDTH + "s",
              run.aligner() + " on " + run.dataset()));
    }
  }

  @Override
  public void finished(PlannedRun run, RunResult result) {
    done++;
    if (bar != null) {
      bar.step();
    }
    if (bar == null || result.status().isFailure()) {
      line("[" + done + "/" + total + "] " + run.describe() + ": " + outcome(result));
    }
  }

  private static String outcome(RunResult result) {
    Measurement measured = result.measurement();
    if (measured == null) {
      return result.status().word() + ". " + result.message();
    }
    OptionalDouble accuracy = measured.metric("accuracy");
    return (accuracy.isPresent()
            ? String.format(Locale.ROOT, "accuracy %.3f, ", accuracy.getAsDouble())
            : "")
        + String.format(Locale.ROOT, "%.2f s", measured.seconds())
        + (result.tuning() == null ? "" : ", tuned to " + result.tuning().winner());
  }

  @Override
  public void ended() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw("");
    }
  }

  @Override
  public void notice(String message) {
    aboveTheBar(() -> terminal.notice(message));
  }

  private void line(String text) {
    aboveTheBar(() -> terminal.err().println(text));
  }

  private synchronized void aboveTheBar(Runnable print) {
    terminal.err().print(drawn.isEmpty() ? "" : ERASE_LINE);
    print.run();
    terminal.err().print(drawn);
    terminal.err().flush();
  }

  private synchronized void draw(String rendered) {
    drawn = rendered;
    terminal.err().print(ERASE_LINE + rendered);
    terminal.err().flush();
  }
}
