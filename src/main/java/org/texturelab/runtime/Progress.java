package org.texturelab.runtime;

import java.util.concurrent.atomic.AtomicLong;

/** One long task's line to the {@link Host}. Every update is also a chance to be cancelled. */
public final class Progress implements AutoCloseable {
  /**
   * How far a task has come.
   *
   * @param id tells this task from others in the same process
   * @param task what is being done, such as "Synthesizing rain"
   * @param fraction from 0 to 1
   * @param detail a few words on the present step, or nothing
   * @param done whether the task has ended, well or badly
   */
  public record State(long id, String task, double fraction, String detail, boolean done) {}

  // Jupyter drops messages that come faster than its rate limit.
  private static final long QUIET_NANOS = 100_000_000;
  private static final AtomicLong IDS = new AtomicLong();

  private final Host host;
  private final long id = IDS.incrementAndGet();
  private final String task;
  private long lastShown = System.nanoTime();
  private double fraction;

  private Progress(String task, Host host) {
    this.host = host;
    this.task = task;
  }

  /** Begins a task. Use it in try-with-resources. */
  public static Progress start(String task) {
    var progress = new Progress(task, Host.current());
    progress.host.progress(new State(progress.id, task, 0, "", false));
    return progress;
  }

  /**
   * A task that shows nothing, and needs no closing.
   *
   * @hidden internal
   */
  public static Progress unseen() {
    return new Progress(
        "",
        new Host() {
          @Override
          public void progress(State state) {}
        });
  }

  /** Reports a fraction from 0 to 1, which never goes back, and throws if interrupted. */
  public void update(double fraction, String detail) {
    CancelledException.throwIfInterrupted();
    this.fraction = Math.max(this.fraction, Math.min(1, fraction));
    long now = System.nanoTime();
    if (now - lastShown >= QUIET_NANOS) {
      lastShown = now;
      host.progress(new State(id, task, this.fraction, detail, false));
    }
  }

  /** A part of this task, whose own 0 and 1 are these fractions of it. It needs no closing. */
  public Progress part(double from, double to) {
    return new Progress(
        task,
        new Host() {
          @Override
          public void progress(State state) {
            Progress.this.update(from + (to - from) * state.fraction(), state.detail());
          }
        });
  }

  @Override
  public void close() {
    host.progress(new State(id, task, fraction, "", true));
  }
}
