package org.texturelab.synthesis.internal.events;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.spectrum.Spectrum;

/** The octave bands in which an event's noise is described. Their shares of power add up to 1. */
public final class NoiseBands {

  /** The lowest band reaches down to 0 Hz, and the highest up to any frequency. */
  public static final int COUNT = 8;

  private static final double LOWEST_HZ = 125;

  private NoiseBands() {}

  /** A band's share of the power at a frequency. */
  public static double share(int band, double hertz) {
    double ratio = Math.min(1 << (COUNT - 1), Math.max(1, hertz / LOWEST_HZ)) / (1 << band);
    return Math.max(0, Math.min(2 * ratio - 1, 2 - ratio));
  }

  /** The power that a band takes from a spectrum. */
  public static double power(int band, Spectrum spectrum) {
    double[] density = spectrum.density();
    Arrays.setAll(density, bin -> density[bin] * share(band, bin * spectrum.resolution()));
    return Vectors.sum(density) * spectrum.resolution();
  }
}
