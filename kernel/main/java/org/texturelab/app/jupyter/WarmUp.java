package org.texturelab.app.jupyter;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

/**
 * Has the JIT compile analysis and synthesis while the user reads, so that their first one is
 * quick. It works only while the kernel has been idle for a moment, and stops within milliseconds.
 */
final class WarmUp {
  private static final long IDLE_MILLIS = 1500;
  private static final int ROUNDS = 3;

  private final Consumer<Runnable> silently;
  private final AtomicInteger done = new AtomicInteger();
  private @Nullable Thread thread;

  /** The consumer runs work so that its progress and notes go nowhere. */
  WarmUp(Consumer<Runnable> silently) {
    this.silently = silently;
  }

  /** Goes on with what is left, after a pause. */
  synchronized void resume() {
    if (thread == null && done.get() < ROUNDS) {
      thread = new Thread(() -> silently.accept(this::work), "texturelab-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Gives way to the user's work. */
  synchronized void pause() {
    if (thread != null) {
      thread.interrupt();
      thread = null;
    }
  }

  private void work() {
    try {
      Thread.sleep(IDLE_MILLIS);
      while (done.get() < ROUNDS) {
        // Crickets bring in the cells and the typical spectrum. One thread leaves a core to the
        // JIT.
        Sound sound = done.get() == 1 ? Examples.crickets(2, 1) : Examples.fire(2, 1);
        Texture.of(sound).synthesize(SynthesisOptions.seconds(5).maxEvaluations(25).threads(1));
        done.incrementAndGet();
      }
    } catch (InterruptedException | CancelledException paused) {
      Thread.currentThread().interrupt();
    }
  }
}
