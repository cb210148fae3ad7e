package org.texturelab.dsp;

import org.texturelab.runtime.Workers;

/**
 * Cuts a long range into pieces for workers. The cuts depend on the length alone, so sums taken
 * piece by piece do not depend on the number of threads.
 *
 * @hidden internal
 */
public record Chunks(int length) {
  private static final int SIZE = 4096;

  /** Work on one piece: its number, its first index, and the index after its last. */
  @FunctionalInterface
  public interface Step {
    /** Does the work. */
    void run(int chunk, int from, int to);
  }

  /** The number of pieces. */
  public int count() {
    return (length + SIZE - 1) / SIZE;
  }

  /** Runs the step on every piece. */
  public void forEach(Workers workers, Step step) {
    workers.forEach(count(), c -> step.run(c, c * SIZE, Math.min(length, (c + 1) * SIZE)));
  }
}
