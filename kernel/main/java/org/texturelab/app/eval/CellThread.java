package org.texturelab.app.eval;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Runs the user's code on a thread of its own, which can be interrupted without harm to ours. */
final class CellThread {
  private static final long TICK_MILLIS = 50;
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** The thread of one call. */
  static final class Runner extends Thread {
    volatile boolean leftBehind;

    Runner(Runnable task) {
      super(task, "texturelab-cell");
      setDaemon(true);
    }
  }

  private final Runnable onTick;
  private final Consumer<Boolean> unwinding;
  private volatile boolean interrupted;

  /**
   * Not yet interrupted.
   *
   * @param onTick runs on the calling thread, some twenty times a second while it waits
   * @param unwinding tells {@link Checkpoints} when to begin and to stop throwing
   */
  CellThread(Runnable onTick, Consumer<Boolean> unwinding) {
    this.unwinding = unwinding;
    this.onTick = onTick;
  }

  /** Forgets an earlier interrupt. */
  void reset() {
    interrupted = false;
  }

  /** Stops the present call, and refuses more until {@link #reset}. Any thread may ask. */
  void interrupt() {
    interrupted = true;
  }

  <T> T call(Callable<T> work) throws ExecutionException {
    if (interrupted) {
      throw new ExecutionException(new Checkpoints.Stopped());
    }
    var task = new FutureTask<>(work);
    var thread = new Runner(task);
    thread.start();
    try {
      while (!interrupted) {
        if (finishes(task)) {
          return task.get();
        }
      }
      unwinding.accept(true);
      thread.interrupt();
      // Code that neither polls nor heeds interrupts is left behind, so that the cell still ends.
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (System.nanoTime() - deadline < 0) {
        if (finishes(task)) {
          return task.get();
        }
      }
    } catch (InterruptedException e) {
      unwinding.accept(true);
      thread.interrupt();
      Thread.currentThread().interrupt();
    } finally {
      thread.leftBehind = true;
      unwinding.accept(false);
    }
    throw new ExecutionException(new Checkpoints.Stopped());
  }

  private boolean finishes(FutureTask<?> task) throws InterruptedException, ExecutionException {
    try {
      task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } finally {
      onTick.run();
    }
  }
}
