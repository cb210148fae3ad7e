package org.texturelab.dsp;

/** Conversions to and from decibels. Zero maps to a floor of −300 dB, never to infinity. */
public final class Decibels {
  private Decibels() {}

  /** 10 log₁₀ of a power. */
  public static double ofPower(double power) {
    return 10 * StrictMath.log10(Math.max(power, 1e-30));
  }

  /** 20 log₁₀ of an amplitude. */
  public static double ofAmplitude(double amplitude) {
    return ofPower(amplitude * amplitude);
  }

  /** The power ratio of a level. */
  public static double toPower(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  /** The amplitude ratio of a level. */
  public static double toAmplitude(double decibels) {
    return StrictMath.pow(10, decibels / 20);
  }
}
