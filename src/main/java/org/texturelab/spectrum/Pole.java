package org.texturelab.spectrum;

import org.texturelab.runtime.Numbers;

/**
 * One resonance of an {@link ArModel}: a root of A(z).
 *
 * @param real its real part
 * @param imaginary its imaginary part
 * @param sampleRate the model's rate in hertz
 */
public record Pole(double real, double imaginary, int sampleRate) {
  /** The distance from the origin. The nearer to 1, the longer it rings. */
  public double radius() {
    return StrictMath.hypot(real, imaginary);
  }

  /** Its frequency in hertz, which is negative for the lower one of a conjugate pair. */
  public double hertz() {
    return StrictMath.atan2(imaginary, real) * sampleRate / (2 * Math.PI);
  }

  /** The width of its peak at half power, in hertz. */
  public double bandwidth() {
    return -StrictMath.log(radius()) * sampleRate / Math.PI;
  }

  @Override
  public String toString() {
    return "pole at " + Numbers.brief(hertz()) + " Hz, radius " + Numbers.significant(radius(), 6);
  }
}
