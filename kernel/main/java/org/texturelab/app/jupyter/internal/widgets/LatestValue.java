package org.texturelab.app.jupyter.internal.widgets;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.SideWork;
import org.texturelab.notebook.Display;

/** Keeps a panel's output up with its controls, on a thread that lives while there is work. */
final class LatestValue {
  private static final String WORKING = "<progress></progress> Working";
  private static final int UNNOTICED_MILLIS = 400;

  private final Panel panel;
  private final SideWork work;
  private final CellOutput cell;
  private @Nullable List<Double> waiting;
  private SideWork.@Nullable Run running;
  private boolean busy;
  private boolean hasStatus;

  LatestValue(Panel panel, SideWork work, CellOutput cell) {
    this.cell = cell;
    this.panel = panel;
    this.work = work;
  }

  /** Stops the work for earlier positions, and begins that for these. It returns at once. */
  synchronized void move(List<Double> positions) {
    cancel();
    waiting = positions;
    if (!busy) {
      busy = true;
      var thread = new Thread(this::serve, "texturelab-slider");
      thread.setDaemon(true);
      thread.start();
    }
  }

  void close() {
    cancel();
    panel.close();
  }

  private synchronized void cancel() {
    waiting = null;
    if (running != null) {
      running.stop();
    }
  }

  private void serve() {
    while (true) {
      var outputs = new SliderOutput(cell, this::status);
      SideWork.Run run = next(outputs);
      if (run == null) {
        return;
      }
      CompletableFuture.delayedExecutor(UNNOTICED_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> noteSlow(run));
      try {
        // A value that was finished before it could be stopped is shown, so that a quick function
        // follows a drag.
        run.result().ifPresent(outputs::returned);
        panel.show(outputs, run.positions());
      } catch (CellFailure failure) {
        if (!run.isStopped()) {
          outputs.failed(failure);
          panel.show(outputs, run.positions());
        }
      } catch (RuntimeException | Error failure) {
        // Such as a heap too full to send the value. The next move must still be served.
        var report = new SliderOutput(cell, null);
        report.returned(Display.text("The value could not be shown: " + failure));
        panel.show(report, run.positions());
      }
    }
  }

  private synchronized SideWork.@Nullable Run next(SliderOutput outputs) {
    running = waiting == null ? null : work.at(waiting, outputs);
    waiting = null;
    if (running == null) {
      busy = false;
      status("");
    }
    return running;
  }

  private synchronized void noteSlow(SideWork.Run run) {
    if (run.equals(running) && !hasStatus) {
      status(WORKING);
    }
  }

  private synchronized void status(String html) {
    hasStatus = busy && !html.isEmpty();
    panel.status(hasStatus ? html : "");
  }
}
