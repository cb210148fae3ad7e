package org.texturelab.dsp.internal.fast;

import java.util.Arrays;

/**
 * Transforms of real signals in single precision. A signal of 2n samples is taken as n complex
 * ones, with its even samples in the real parts and its odd ones in the imaginary parts.
 */
public final class RealFft {
  private RealFft() {}

  /** Writes the first few bins, interleaved and scaled, of the signal. It spoils both halves. */
  public static void forward(
      FloatFft fft, float[] even, float[] odd, double scale, double[] spectrum, int bins) {
    int n = fft.size();
    fft.forward(even, odd);
    float[] cos = fft.halfTurns()[0];
    float[] sin = fft.halfTurns()[1];
    double half = scale / 2;
    for (int k = 1; k < Math.min(n, bins); k++) {
      float oddRe = odd[k] + odd[n - k];
      float oddIm = even[n - k] - even[k];
      spectrum[2 * k] = half * (even[k] + even[n - k] + (oddRe * cos[k] - oddIm * sin[k]));
      spectrum[2 * k + 1] = half * (odd[k] - odd[n - k] + (oddRe * sin[k] + oddIm * cos[k]));
    }
    spectrum[0] = scale * (even[0] + odd[0]);
    spectrum[1] = 0;
    if (bins > n) {
      spectrum[2 * n] = scale * (even[0] - odd[0]);
      spectrum[2 * n + 1] = 0;
    }
  }

  /** Writes the two halves of the signal, unscaled, that has these first few bins and no others. */
  public static void backward(
      FloatFft fft, double[] spectrum, int bins, float[] even, float[] odd) {
    int n = fft.size();
    Arrays.fill(even, 0, n, 0);
    Arrays.fill(odd, 0, n, 0);
    float[] cos = fft.halfTurns()[0];
    float[] sin = fft.halfTurns()[1];
    for (int k = 1; k < Math.min(n, bins); k++) {
      float re = (float) spectrum[2 * k];
      float im = (float) spectrum[2 * k + 1];
      float oddRe = re * cos[k] + im * sin[k];
      float oddIm = im * cos[k] - re * sin[k];
      even[k] += re - oddIm;
      odd[k] += im + oddRe;
      even[n - k] += re + oddIm;
      odd[n - k] += oddRe - im;
    }
    double nyquist = bins > n ? spectrum[2 * n] : 0;
    even[0] = (float) (spectrum[0] + nyquist);
    odd[0] = (float) (spectrum[0] - nyquist);
    fft.backward(even, odd);
  }
}
