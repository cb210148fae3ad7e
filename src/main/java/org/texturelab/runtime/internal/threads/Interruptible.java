package org.texturelab.runtime.internal.threads;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Workers;

/**
 * Runs work that calls a user's code on a thread of its own, so that the caller can always leave.
 */
public final class Interruptible {
  private static final long PATIENCE_MILLIS = 1000;

  private Interruptible() {}

  /**
   * The result of work on a team of this many threads. An interrupt is passed on, and work that
   * ignores it is left behind.
   */
  public static <T> T call(int threads, Function<Workers, T> work) {
    // While a class is being initialized, any other thread that ran its lambdas would wait for
    // ever.
    if (StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")))) {
      return onTeam(1, work);
    }
    var task = new FutureTask<>(() -> onTeam(threads, work));
    var thread = new Thread(task, "texturelab-user-code");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      thread.interrupt();
      awaitEnd(thread);
      Thread.currentThread().interrupt();
      CancelledException.throwIfInterrupted();
      throw new IllegalStateException(e);
    }
  }

  /** The result of work on the caller's thread and its helpers, for code that is all ours. */
  public static <T> T onTeam(int threads, Function<Workers, T> work) {
    try (var workers = Workers.of(threads)) {
      return work.apply(workers);
    }
  }

  private static void awaitEnd(Thread thread) {
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException again) {
      thread.interrupt();
    }
  }
}
