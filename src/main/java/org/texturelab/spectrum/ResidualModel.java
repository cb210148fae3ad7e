package org.texturelab.spectrum;

import java.util.Arrays;

/**
 * The spectrum of what is left of a sound when its envelopes are divided out. Synthesis starts from
 * noise of this shape. An {@link ArModel} is one, a {@link Spectrum} is one, and so is {@link
 * #pink}.
 */
public interface ResidualModel {
  /** Pink noise, which the residual of a sound without tones is close to. */
  static ResidualModel pink() {
    return PinkResidual.INSTANCE;
  }

  /** The power density at a frequency in hertz. Only its shape matters to synthesis. */
  double densityAt(double hertz);

  /** The density from 0 Hz to half of a sample rate, in steps of 1 Hz. */
  default Spectrum spectrum(int sampleRate) {
    double[] density = new double[sampleRate / 2 + 1];
    Arrays.setAll(density, i -> densityAt(i * (sampleRate / 2.0) / (density.length - 1)));
    return Spectrum.of(density, sampleRate);
  }
}
