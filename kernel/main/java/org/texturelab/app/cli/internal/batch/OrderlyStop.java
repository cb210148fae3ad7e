package org.texturelab.app.cli.internal.batch;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into an interrupt of some work, and keeps Java alive until that has tidied up. */
final class OrderlyStop {
  /** Work that takes longer to notice can finish no file: an interrupted thread's writes fail. */
  private static final int PATIENCE_SECONDS = 10;

  private OrderlyStop() {}

  static void around(Runnable work) {
    Thread worker = Thread.currentThread();
    var over = new CountDownLatch(1);
    var hook = new Thread(() -> stop(worker, over));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      work.run();
    } finally {
      over.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException stopping) {
        // The hook is running, and ends by itself.
      }
    }
  }

  private static void stop(Thread worker, CountDownLatch over) {
    try {
      // Once a second, in case a reader took an interrupt for a damaged file.
      int seconds = 0;
      do {
        worker.interrupt();
      } while (!over.await(1, TimeUnit.SECONDS) && ++seconds < PATIENCE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
