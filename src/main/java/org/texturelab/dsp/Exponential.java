package org.texturelab.dsp;

import java.util.stream.IntStream;

/**
 * The exponential function for hot loops: good to about 12 digits, and the same everywhere.
 *
 * @hidden internal
 */
public final class Exponential {
  private static final int STEPS = 256;
  private static final double STEP = StrictMath.log(2) / STEPS;
  private static final double[] POWERS =
      IntStream.range(0, STEPS).mapToDouble(i -> StrictMath.exp(i * STEP)).toArray();

  private Exponential() {}

  /** e to the x, with x held to ±700 so that the result is finite and above zero. */
  public static double of(double x) {
    double held = x > 700 ? 700 : x < -700 ? -700 : x;
    double nearest = Math.rint(held * (1 / STEP));
    double rest = held - nearest * STEP;
    int steps = (int) nearest;
    double octaves = Double.longBitsToDouble((long) ((steps >> 8) + 1023) << 52);
    return octaves * POWERS[steps & (STEPS - 1)] * (1 + rest * (1 + rest * (0.5 + rest / 6)));
  }
}
