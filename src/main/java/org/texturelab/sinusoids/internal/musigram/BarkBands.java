package org.texturelab.sinusoids.internal.musigram;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.internal.bark.Bark;

/**
 * The front end of perceptual linear prediction (Hermansky 1990): critical bands one Bark apart, an
 * equal-loudness curve, and a cube root from intensity to loudness.
 */
public final class BarkBands {
  private static final int MAX_BANDS = 25;

  // A band's skirts end this many Bark below and above its centre.
  private static final double BELOW = 2.5;
  private static final double ABOVE = 1.3;

  private final List<ToDoubleFunction<double[]>> bands;

  /** The bands for spectra whose bins lie at these frequencies, in hertz. */
  public BarkBands(double[] hertz) {
    double[] barks = Arrays.stream(hertz).map(Bark::hermansky).toArray();
    int count = Math.max(1, Math.min(MAX_BANDS, (int) barks[barks.length - 1]));
    bands = IntStream.rangeClosed(1, count).mapToObj(centre -> band(centre, barks)).toList();
  }

  /** The centre of each band, in Bark. */
  public double[] centres() {
    return IntStream.rangeClosed(1, bands.size()).asDoubleStream().toArray();
  }

  /** The loudness in each band of a power spectrum. */
  public double[] loudness(double[] power) {
    return bands.stream()
        .mapToDouble(band -> band.applyAsDouble(power))
        .map(StrictMath::cbrt)
        .toArray();
  }

  /** The ear's sensitivity to power at about 40 phon, relative to that at 1 kHz. */
  static double sensitivity(double hertz) {
    return equalLoudness(hertz) / equalLoudness(1000);
  }

  private static double equalLoudness(double hertz) {
    double w2 = 4 * Math.PI * Math.PI * hertz * hertz;
    double poles = (w2 + 6.3e6) * (w2 + 6.3e6) * (w2 + 0.38e9) * (w2 * w2 * w2 + 9.58e26);
    return (w2 + 56.8e6) * w2 * w2 / poles;
  }

  /** The weighted sum of a power spectrum over one band. */
  private static ToDoubleFunction<double[]> band(int centre, double[] barks) {
    int first = (int) Arrays.stream(barks).filter(bark -> bark < centre - BELOW).count();
    double gain = sensitivity(Bark.hermanskyToHertz(centre));
    double[] weights =
        Arrays.stream(barks, first, barks.length)
            .takeWhile(bark -> bark <= centre + ABOVE)
            .map(bark -> gain * skirt(bark - centre))
            .toArray();
    return power -> Vectors.dot(weights, 0, power, first, weights.length);
  }

  /** Flat over one Bark, then down by 10 dB a Bark below and 25 dB a Bark above. */
  private static double skirt(double offset) {
    return Decibels.toPower(Math.min(0, Math.min(10 * (offset + 0.5), -25 * (offset - 0.5))));
  }
}
