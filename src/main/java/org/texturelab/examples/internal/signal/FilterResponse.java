package org.texturelab.examples.internal.signal;

/** The power gains of simple filters, from which the models build their spectra. All in hertz. */
public final class FilterResponse {
  private FilterResponse() {}

  /** Flat up to the corner, and then down by 6 dB an octave for each pole. */
  public static double lowPass(double hertz, double corner, int poles) {
    double power = 1;
    for (int pole = 0; pole < poles; pole++) {
      power *= hertz * hertz / (corner * corner);
    }
    return 1 / (1 + power);
  }

  /** The mirror image of {@link #lowPass}. */
  public static double highPass(double hertz, double corner, int poles) {
    return 1 - lowPass(hertz, corner, poles);
  }

  /** A peak of height 1 and of width centre / quality. */
  public static double resonance(double hertz, double centre, double quality) {
    double damping = hertz * centre / quality;
    double detuning = hertz * hertz - centre * centre;
    return damping * damping / (damping * damping + detuning * detuning);
  }
}
