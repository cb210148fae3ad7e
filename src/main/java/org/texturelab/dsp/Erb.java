package org.texturelab.dsp;

/** The scale of equivalent rectangular bandwidths (Glasberg and Moore, 1990). */
public final class Erb {
  private static final double QUALITY = 9.265;
  private static final double NARROWEST_HZ = 24.7;

  private Erb() {}

  /** How many ERBs lie below a frequency in hertz. */
  public static double number(double hertz) {
    return QUALITY * StrictMath.log1p(hertz / (NARROWEST_HZ * QUALITY));
  }

  /** The frequency in hertz with this many ERBs below it. */
  public static double hertz(double number) {
    return NARROWEST_HZ * QUALITY * StrictMath.expm1(number / QUALITY);
  }

  /** The width in hertz of the ear's filter at a frequency. */
  public static double bandwidth(double hertz) {
    return NARROWEST_HZ + hertz / QUALITY;
  }
}
