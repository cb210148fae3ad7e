package org.texturelab.plot;

import java.util.Arrays;
import org.texturelab.cochlea.EnvelopeSpectrum;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/** Figures of the rates at which a sound's level moves. */
public final class RateFigures {
  private static final double SLOWEST_HZ = 2;
  private static final double FASTEST_HZ = 100;

  private RateFigures() {}

  /** Envelope spectra overlaid, each labelled with its peak. */
  public static Figure overlay(EnvelopeSpectrum... spectra) {
    if (spectra.length == 0) {
      throw new TextureLabException(
          "Give at least one envelope spectrum, such as EnvelopeSpectrum.of(sound).");
    }
    return Figure.of(
            Axis.log("Rate (Hz)").range(SLOWEST_HZ, FASTEST_HZ),
            Axis.linear("Share of envelope variance (%)"),
            Arrays.stream(spectra).map(RateFigures::line).toList())
        .title(spectra.length == 1 ? label(spectra[0]) : "Envelope spectra");
  }

  private static Series line(EnvelopeSpectrum spectrum) {
    double[] rates = spectrum.rates();
    return Series.line(
        label(spectrum),
        Arrays.copyOfRange(rates, 1, rates.length),
        Vectors.scale(Arrays.copyOfRange(spectrum.shares(), 1, rates.length), 100));
  }

  private static String label(EnvelopeSpectrum spectrum) {
    return spectrum.name() + ", peak at " + Numbers.brief(spectrum.peak()) + " Hz";
  }
}
