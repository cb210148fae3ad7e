package org.texturelab.statistics.internal.engine;

import java.util.Arrays;

/** The least and the greatest value of a class. */
public record ValueRange(double least, double greatest) {
  public static final ValueRange ANY = new ValueRange(-1e12, 1e12);
  public static final ValueRange NOT_NEGATIVE = new ValueRange(0, 1e12);
  public static final ValueRange CORRELATION = new ValueRange(-1, 1);

  /** What a file may hold, since rounding can take a correlation a little past 1. */
  public ValueRange withRounding() {
    return new ValueRange(least < 0 ? least - 0.001 : 0, greatest + 0.001);
  }

  /** In place: brings every value within it. */
  public void clamp(double[] values) {
    Arrays.setAll(values, i -> Math.min(greatest, Math.max(least, values[i])));
  }

  /** In place: the same for the magnitudes of complex values, given as pairs. */
  public static void clampComplex(double[] values, double greatest) {
    for (int i = 0; i < values.length; i += 2) {
      double excess = Math.max(1, StrictMath.hypot(values[i], values[i + 1]) / greatest);
      values[i] /= excess;
      values[i + 1] /= excess;
    }
  }
}
