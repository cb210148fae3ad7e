package org.texturelab.sinusoids.internal.noise;

import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;

/**
 * The few bins that one windowed sinusoid takes up in a spectrum (Goodwin eq. 4). The window is the
 * four-term Blackman-Harris, whose side lobes are 92 dB down, so its main lobe is all that counts.
 */
final class Motif {
  private static final double[] TERMS = {0.35875, 0.48829, 0.14128, 0.01168};
  private static final int REACH_BINS = TERMS.length;
  private static final int STEPS_PER_BIN = 512;
  private static final double[] LOBE =
      IntStream.rangeClosed(0, REACH_BINS * STEPS_PER_BIN + 1)
          .mapToDouble(i -> lobe((double) i / STEPS_PER_BIN))
          .toArray();

  private Motif() {}

  /** The window at a distance from its centre, in frame sizes. */
  static double window(double position) {
    double sum = 0;
    for (int k = 0; k < TERMS.length; k++) {
      sum += TERMS[k] * StrictMath.cos(2 * Math.PI * k * position);
    }
    return sum;
  }

  /**
   * Adds a cosine to the half spectrum of a frame that is centred on sample 0, scaled for an
   * inverse transform that does not divide. Its frequency is in bins, and below Nyquist.
   */
  static void add(double[] half, int size, double frequency, double amplitude, double phase) {
    double real = amplitude / 2 * StrictMath.cos(phase);
    double imaginary = amplitude / 2 * StrictMath.sin(phase);
    for (int k = (int) Math.ceil(frequency - REACH_BINS); k <= frequency + REACH_BINS; k++) {
      double weight = Vectors.at(LOBE, Math.abs(k - frequency) * STEPS_PER_BIN);
      if (k >= 0 && 2 * k <= size) {
        half[2 * k] += weight * real;
        half[2 * k + 1] += weight * imaginary;
      }
      // Near either end, the lobe of the negative frequency reaches in as a mirror image.
      if (k <= 0 || 2 * k >= size) {
        int mirror = k <= 0 ? -k : size - k;
        half[2 * mirror] += weight * real;
        half[2 * mirror + 1] -= weight * imaginary;
      }
    }
  }

  private static double lobe(double bins) {
    double sum = 0;
    for (int k = 0; k < TERMS.length; k++) {
      sum += TERMS[k] / 2 * (sinc(bins - k) + sinc(bins + k));
    }
    return sum;
  }

  static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}
