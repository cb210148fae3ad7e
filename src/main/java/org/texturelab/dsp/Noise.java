package org.texturelab.dsp;

import java.util.function.DoubleUnaryOperator;

/** Gaussian noise of any spectrum. It is shaped in the frequency domain, so it loops. */
public final class Noise {
  /** Pink noise is level below this many hertz, or its power would grow with its length. */
  private static final double PINK_CORNER_HZ = 20;

  private Noise() {}

  /** The shape of pink noise's power density: 1/f from 20 Hz up, and level below. */
  public static double pinkDensity(double hertz) {
    return 1 / Math.max(hertz, PINK_CORNER_HZ);
  }

  /** Noise of mean 0 and RMS 1 whose power density has this shape, as a function of hertz. */
  public static double[] shaped(
      int length, int sampleRate, DoubleUnaryOperator density, SeededRandom random) {
    double[] noise = Fft.signal(spectrum(length, sampleRate, density, random), length);
    double rms = Vectors.rms(noise);
    return rms > 0 ? Vectors.scale(noise, 1 / rms) : noise;
  }

  /** The half spectrum of such noise, at no particular level, and empty at 0 and Nyquist. */
  public static double[] spectrum(
      int length, int sampleRate, DoubleUnaryOperator density, SeededRandom random) {
    double[] half = new double[Fft.halfLength(length)];
    for (int bin = 1; 2 * bin < length; bin++) {
      double amplitude = Math.sqrt(density.applyAsDouble((double) bin * sampleRate / length));
      half[2 * bin] = amplitude * random.gaussian();
      half[2 * bin + 1] = amplitude * random.gaussian();
    }
    return half;
  }
}
