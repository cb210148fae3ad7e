package org.texturelab.sinusoids;

import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sinusoids.internal.bark.Bark;

/**
 * Decides which sinusoids can be heard: those above the threshold in quiet that no other sinusoid
 * masks. Both curves are Terhardt's approximations.
 */
public final class Hearing {
  private static final double DOWNWARD_DB_PER_BARK = 27;
  private static final double LEAST_UPWARD_DB_PER_BARK = 4;
  private static final Hearing STANDARD = new Hearing(96, 16);

  private final double fullScale;
  private final double maskingMargin;

  private Hearing(double fullScale, double maskingMargin) {
    this.fullScale = fullScale;
    this.maskingMargin = maskingMargin;
  }

  /** Full scale is 96 dB SPL, and a sinusoid masks close neighbours from 16 dB below it. */
  public static Hearing standard() {
    return STANDARD;
  }

  /** With a full-scale sinusoid played at this level, in dB SPL. */
  public Hearing fullScale(double decibels) {
    return new Hearing(
        Require.between("The level of full scale in dB SPL", decibels, 0, 200), maskingMargin);
  }

  /** With masking curves that peak this many decibels below their maskers. More keeps more. */
  public Hearing maskingMargin(double decibels) {
    return new Hearing(fullScale, Require.between("The masking margin in dB", decibels, 0, 200));
  }

  /** With the threshold in quiet alone. */
  public Hearing withoutMasking() {
    return new Hearing(fullScale, Double.POSITIVE_INFINITY);
  }

  /** Which of these simultaneous sinusoids are heard, given hertz and peak amplitudes. */
  boolean[] audible(double[] frequencies, double[] amplitudes) {
    int count = frequencies.length;
    double[] levels = new double[count];
    double[] barks = new double[count];
    boolean[] audible = new boolean[count];
    for (int i = 0; i < count; i++) {
      levels[i] = fullScale + Decibels.ofAmplitude(amplitudes[i]);
      barks[i] = Bark.zwicker(frequencies[i]);
      audible[i] = amplitudes[i] > 0 && levels[i] > threshold(frequencies[i]);
    }
    boolean[] maskers = audible.clone();
    for (int m = 0; m < count; m++) {
      if (maskers[m]) {
        // Loud maskers reach further upwards.
        double upward =
            Math.max(LEAST_UPWARD_DB_PER_BARK, 24 + 230 / frequencies[m] - 0.2 * levels[m]);
        for (int i = 0; i < count; i++) {
          double above = barks[i] - barks[m];
          double fall = Math.max(upward * above, -DOWNWARD_DB_PER_BARK * above);
          audible[i] &= levels[i] >= levels[m] - maskingMargin - fall;
        }
      }
    }
    return audible;
  }

  /** The threshold in quiet, in dB SPL. */
  private static double threshold(double hertz) {
    double k = hertz / 1000;
    return 3.64 * StrictMath.pow(k, -0.8)
        - 6.5 * StrictMath.exp(-0.6 * (k - 3.3) * (k - 3.3))
        + 1e-3 * k * k * k * k;
  }

  @Override
  public String toString() {
    return "Hearing with full scale at "
        + Numbers.brief(fullScale)
        + " dB SPL and "
        + (Double.isFinite(maskingMargin)
            ? "a masking margin of " + Numbers.brief(maskingMargin) + " dB"
            : "no masking");
  }
}
