package org.texturelab.statistics.internal.engine;

import java.util.Arrays;

/** The least and the greatest value that a file may give for a class. */
public record ValueRange(double least, double greatest) {
  public static final ValueRange ANY = new ValueRange(-1e12, 1e12);
  public static final ValueRange NOT_NEGATIVE = new ValueRange(0, 1e12);
  public static final ValueRange CORRELATION = new ValueRange(-1.001, 1.001);

  /** In place: brings every value within two limits. */
  public static void clamp(double[] values, double least, double greatest) {
    Arrays.setAll(values, i -> Math.min(greatest, Math.max(least, values[i])));
  }
}
