package org.texturelab.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;

/**
 * How far an all-pole response lies from a measured spectrum, followed while the filter grows by
 * one stage at a time. A stage costs one pass over the frequencies, and no transform.
 */
final class FitError {
  // As shares of Nyquist: 20 Hz and 9.5 kHz at a rate of 20 kHz. Recorders cut off what is outside.
  private static final double LOWEST = 0.002;
  private static final double HIGHEST = 0.95;

  /** A stretch this far under the mean density holds only a codec's or a resampler's leavings. */
  private static final double EMPTY_DB = 60;

  /** Emptiness is judged over this many points a side, so that a chance dip stays in. */
  private static final int NEIGHBOURS = 10;

  private final int size;
  private final int[] bins;
  private final double[] density;
  private final double[] cos;
  private final double[] sin;
  private final double[] real;
  private final double[] imaginary;
  private int order;

  /** Begins at order 0, a level response. */
  FitError(Spectrum measured) {
    double[] all = measured.density();
    size = 2 * (all.length - 1);
    bins = compared(measured);
    density = Arrays.stream(bins).mapToDouble(bin -> all[bin]).toArray();
    cos = new double[size];
    sin = new double[size];
    Arrays.setAll(cos, i -> StrictMath.cos(2 * Math.PI * i / size));
    Arrays.setAll(sin, i -> StrictMath.sin(2 * Math.PI * i / size));
    real = new double[bins.length];
    imaginary = new double[bins.length];
    Arrays.fill(real, 1);
  }

  /** The same error for a finished model of any kind. */
  static double between(Spectrum measured, ResidualModel model) {
    double[] hertz = measured.frequencies();
    double[] levels = measured.decibels();
    double[] gaps =
        Arrays.stream(compared(measured))
            .mapToDouble(bin -> Decibels.ofPower(model.densityAt(hertz[bin])) - levels[bin])
            .toArray();
    return Vectors.rms(Vectors.centre(gaps));
  }

  private static int[] compared(Spectrum measured) {
    int[] bins = occupied(measured.density());
    if (bins.length < 2) {
      throw new TextureLabException(
          measured.name()
              + " has too little spectrum to compare models with. Use a longer or a richer sound.");
    }
    return bins;
  }

  private static int[] occupied(double[] density) {
    int last = density.length - 1;
    double threshold = Vectors.mean(density) * Decibels.toPower(-EMPTY_DB);
    return IntStream.rangeClosed((int) Math.ceil(LOWEST * last), (int) (HIGHEST * last))
        .filter(bin -> density[bin] > 0 && meanAround(density, bin) > threshold)
        .toArray();
  }

  private static double meanAround(double[] density, int bin) {
    int to = Math.min(density.length, bin + NEIGHBOURS + 1);
    return Vectors.mean(Arrays.copyOfRange(density, Math.max(0, bin - NEIGHBOURS), to));
  }

  /** Raises the order to m: on the unit circle, A becomes A + k z⁻ᵐ conj(A). */
  void addStage(double reflection) {
    order++;
    for (int i = 0; i < bins.length; i++) {
      int turn = (int) ((long) order * bins[i] % size);
      double re = real[i];
      double im = imaginary[i];
      real[i] += reflection * (cos[turn] * re - sin[turn] * im);
      imaginary[i] -= reflection * (cos[turn] * im + sin[turn] * re);
    }
  }

  /** The standard deviation of the gap in dB, which the model's gain does not affect. */
  double decibels() {
    return decibels(real, imaginary);
  }

  /** The same for the filter 1/A(z) with these coefficients, whatever stages have been added. */
  double decibelsOf(double[] polynomial) {
    double[] wrapped = new double[size];
    for (int i = 0; i < polynomial.length; i++) {
      wrapped[i % size] += polynomial[i];
    }
    double[] response = Fft.spectrum(wrapped);
    return decibels(
        Arrays.stream(bins).mapToDouble(bin -> response[2 * bin]).toArray(),
        Arrays.stream(bins).mapToDouble(bin -> response[2 * bin + 1]).toArray());
  }

  private double decibels(double[] real, double[] imaginary) {
    double[] gaps = new double[bins.length];
    for (int i = 0; i < gaps.length; i++) {
      double ratio = density[i] / density[0] * (real[i] * real[i] + imaginary[i] * imaginary[i]);
      gaps[i] = Decibels.ofPower(ratio);
    }
    return Vectors.rms(Vectors.centre(gaps));
  }
}
