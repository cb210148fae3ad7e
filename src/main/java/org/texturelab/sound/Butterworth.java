package org.texturelab.sound;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.filters.LinearPrediction;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/** A fourth-order Butterworth filter, run forwards and then backwards so that it delays nothing. */
final class Butterworth {
  private static final int ORDER = 4;

  /** After this many periods of the cutoff, the filter's ringing has fallen by 200 dB. */
  private static final int SETTLING_PERIODS = 10;

  /** The cutoff, in cycles a sample. */
  private final double cutoff;

  Butterworth(double hertz, Sound sound) {
    double nyquist = sound.sampleRate() / 2.0;
    if (!(hertz > 0 && hertz < nyquist)) {
      throw new TextureLabException(
          "A cutoff must be above 0 and below "
              + Numbers.brief(nyquist)
              + " Hz, half the sample rate of "
              + sound.name()
              + ", but is "
              + Numbers.brief(hertz)
              + " Hz.");
    }
    cutoff = hertz / sound.sampleRate();
  }

  /** The squared responses of a Butterworth low-pass and high-pass sum to 1. */
  double[] highPass(double[] samples) {
    double[] high = samples.clone();
    Vectors.addScaled(high, -1, lowPass(samples));
    return high;
  }

  double[] lowPass(double[] samples) {
    int n = samples.length;
    if (n == 0) {
      return samples;
    }
    int margin = (int) Math.min(n, SETTLING_PERIODS / Math.min(cutoff, 0.5 - cutoff));
    double[] work = LinearPrediction.padded(samples, margin);
    for (int section = 0; section < ORDER / 2; section++) {
      double damping = 2 * StrictMath.sin(Math.PI * (2 * section + 1) / (2 * ORDER));
      filter(work, damping, 0, 1);
      filter(work, damping, work.length - 1, -1);
    }
    return Arrays.copyOfRange(work, margin, margin + n);
  }

  /** In place: the section 1 / (s² + damping · s + 1), by the bilinear transform. */
  private void filter(double[] samples, double damping, int first, int step) {
    CancelledException.throwIfInterrupted();
    double warped = StrictMath.tan(Math.PI * cutoff);
    double square = warped * warped;
    double a0 = square + damping * warped + 1;
    double a1 = 2 * (square - 1) / a0;
    double a2 = (square - damping * warped + 1) / a0;
    // It begins as if its first input had always been there.
    double far = samples[first] * (square / a0 - a2);
    double near = samples[first] * (1 - square / a0);
    for (int i = first; i >= 0 && i < samples.length; i += step) {
      double in = samples[i] * square / a0;
      double out = in + near;
      near = 2 * in - a1 * out + far;
      far = in - a2 * out;
      samples[i] = out;
    }
  }
}
