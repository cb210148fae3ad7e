package org.texturelab.cochlea;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;

/**
 * How much a sound's level moves at each rate: the Welch spectra of its cochlear envelopes, in
 * steps of 1 Hz, summed over the bands. A steady beat shows as a peak at its rate, with harmonics
 * above.
 */
public final class EnvelopeSpectrum {
  /** The bins below this hold the slow drift of the level, and no rate. */
  private static final int FIRST_BIN = 2;

  private final Spectrum spectrum;

  private EnvelopeSpectrum(Spectrum spectrum) {
    this.spectrum = spectrum;
  }

  /**
   * The share of the cochlear envelopes' variance at each rate in hertz, for a sound of at least 1
   * s.
   *
   * <pre>{@code
   * double beatsASecond = EnvelopeSpectrum.of(fire).peak();
   * }</pre>
   */
  public static EnvelopeSpectrum of(Sound sound) {
    var settings = ModelSettings.standard();
    var cochleagram = Cochleagram.of(ModelInput.forStatistics(sound, settings), settings);
    int rate = settings.envelopeRate();
    double[][] densities =
        Arrays.stream(cochleagram.values())
            .map(envelope -> Spectrum.welch(Sound.of(Vectors.centre(envelope), rate)).density())
            .toArray(double[][]::new);
    double[] sum = new double[densities[0].length];
    for (double[] density : densities) {
      Vectors.addScaled(sum, 1, density);
    }
    Vectors.scale(sum, 1 / Math.max(Vectors.sum(sum), Double.MIN_NORMAL));
    return new EnvelopeSpectrum(Spectrum.of(sum, rate).named(sound.name()));
  }

  /** The name of the sound. */
  public String name() {
    return spectrum.name();
  }

  /** The rates in hertz, from 0. */
  public double[] rates() {
    return spectrum.frequencies();
  }

  /** The share of the envelopes' variance at each of the {@link #rates}. The shares sum to 1. */
  public double[] shares() {
    return spectrum.density();
  }

  /** The rate in hertz, from 2 Hz up, that has the largest share. */
  public double peak() {
    double[] shares = shares();
    int best = FIRST_BIN;
    for (int bin = FIRST_BIN; bin < shares.length; bin++) {
      best = shares[bin] > shares[best] ? bin : best;
    }
    return rates()[best];
  }

  @Override
  public String toString() {
    return "The envelopes of " + name() + " peak at " + Numbers.brief(peak()) + " Hz";
  }
}
