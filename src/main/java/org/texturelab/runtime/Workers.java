package org.texturelab.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A team of threads that shares out the steps of a loop. Each step must write only to its own
 * place; results then never depend on the number of threads or on their timing.
 *
 * <p>A solver runs thousands of loops of under a millisecond each, so idle members spin briefly
 * before they sleep. An executor's hand-over would cost about as much as the loop. One thread at a
 * time may use a team, and loops do not nest.
 *
 * @hidden internal
 */
public final class Workers implements AutoCloseable {
  private static final int SPINS = 4000;

  private final List<Thread> helpers = new ArrayList<>();
  private volatile Loop loop = new Loop(0, step -> {});
  private volatile boolean closed;

  private Workers(int threads) {
    for (int i = 1; i < threads; i++) {
      var helper = new Thread(this::help, "texturelab-worker");
      helper.setDaemon(true);
      helpers.add(helper);
    }
    helpers.forEach(Thread::start);
  }

  /** A team of this many threads, the caller among them. */
  public static Workers of(int threads) {
    return new Workers(Require.between("The number of threads", threads, 1, Limits.MAX_THREADS));
  }

  /** A team of the default size. */
  public static Workers standard() {
    return of(defaultThreads());
  }

  /** As many threads as the host allows. */
  public static int defaultThreads() {
    return Host.current().threads();
  }

  /** Runs steps 0 to count − 1, highest first, and returns when all are done. */
  public void forEach(int count, IntConsumer step) {
    CancelledException.throwIfInterrupted();
    var current = new Loop(count, step);
    loop = current;
    helpers.forEach(LockSupport::unpark);
    current.work();
    for (int spins = 0; current.unfinished.get() > 0; spins++) {
      pause(spins, current);
      if (Thread.currentThread().isInterrupted() && spins > SPINS) {
        helpers.forEach(Thread::interrupt); // a step may be waiting in a user's function
        CancelledException.throwIfInterrupted();
      }
    }
    Throwable failure = current.failure.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    int spins = 0;
    while (!closed) {
      Loop current = loop;
      if (current.unclaimed.get() > 0) {
        current.work();
        spins = 0;
      } else {
        pause(spins++, current);
      }
    }
  }

  private static void pause(int spins, Loop blocker) {
    if (spins >= 0 && spins < SPINS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park(blocker);
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private static final class Loop {
    final Thread owner = Thread.currentThread();
    final IntConsumer step;
    final AtomicInteger unclaimed;
    final AtomicInteger unfinished;
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, IntConsumer step) {
      this.step = step;
      unclaimed = new AtomicInteger(count);
      unfinished = new AtomicInteger(count);
    }

    // Highest first: the high bands are the widest, so the short steps come last and even out.
    void work() {
      for (int i = unclaimed.decrementAndGet(); i >= 0; i = unclaimed.decrementAndGet()) {
        try {
          if (failure.get() == null) {
            CancelledException.throwIfInterrupted();
            step.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          if (unfinished.decrementAndGet() == 0) {
            LockSupport.unpark(owner);
          }
        }
      }
    }
  }
}
