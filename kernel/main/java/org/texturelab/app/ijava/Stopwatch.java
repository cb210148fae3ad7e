package org.texturelab.app.ijava;

import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Numbers;

/** Prints how long code took. Public because {@code x = %time …} compiles into a use of it. */
public final class Stopwatch {
  private final long started = System.nanoTime();

  private Stopwatch() {}

  /** Starts counting. */
  public static Stopwatch start() {
    return new Stopwatch();
  }

  /** Prints the time since the start, and passes the value on. */
  public <T> @Nullable T stop(@Nullable T value) {
    System.out.println(
        "Wall time: " + Numbers.fixed((System.nanoTime() - started) / 1e9, 3) + " s");
    return value;
  }
}
