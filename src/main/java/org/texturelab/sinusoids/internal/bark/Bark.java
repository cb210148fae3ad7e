package org.texturelab.sinusoids.internal.bark;

/**
 * The critical-band rate, in Bark. Its two approximations are not interchangeable: at 1 kHz they
 * give 8.5 and 7.7, and each model's slopes are stated on its own.
 */
public final class Bark {
  private Bark() {}

  /** Zwicker's scale, on which masking curves are given, by Traunmüller's formula. */
  public static double zwicker(double hertz) {
    return 26.81 * hertz / (1960 + hertz) - 0.53;
  }

  /** The scale of perceptual linear prediction (Hermansky 1990): 6 asinh(f / 600). */
  public static double hermansky(double hertz) {
    double x = hertz / 600;
    return 6 * StrictMath.log(x + Math.sqrt(x * x + 1));
  }

  /** The inverse of {@link #hermansky}, in hertz. */
  public static double hermanskyToHertz(double bark) {
    return 600 * StrictMath.sinh(bark / 6);
  }
}
