package org.texturelab.sinusoids.internal.tracking;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArMethod;
import org.texturelab.spectrum.ArModel;

/**
 * Carries a sound on beyond both its ends by linear prediction. With silence there instead, the
 * first and last frames would see a steady tone at half its amplitude, and a click beside it.
 */
final class Continuation {
  /** The predictor is fitted to this many margins of sound. */
  private static final int FITTED_MARGINS = 4;

  private static final int MAX_ORDER = 1024;

  /** A prediction that outgrows the sound by this factor is not believed. */
  private static final double MAX_GROWTH = 2;

  private Continuation() {}

  /** The samples with this many more before and after them. */
  static double[] around(double[] samples, int rate, int margin) {
    int fitted = Math.min(samples.length, FITTED_MARGINS * margin);
    double[] head = reversed(Arrays.copyOf(samples, fitted));
    double[] tail = Arrays.copyOfRange(samples, samples.length - fitted, samples.length);
    return Vectors.join(
        new double[][] {reversed(after(head, rate, margin)), samples, after(tail, rate, margin)});
  }

  private static double[] after(double[] known, int rate, int count) {
    double peak = Vectors.peak(known);
    if (Vectors.dot(known, known) < Double.MIN_NORMAL) {
      return new double[count];
    }
    int order = Math.min(MAX_ORDER, known.length / FITTED_MARGINS);
    double[] taps =
        reversed(ArModel.fit(Sound.of(known, rate), order, ArMethod.BURG).coefficients());
    double[] longer = Arrays.copyOf(known, known.length + count);
    for (int i = known.length; i < longer.length; i++) {
      longer[i] = -Vectors.dot(taps, 0, longer, i - order, order);
      if (!(Math.abs(longer[i]) <= MAX_GROWTH * peak)) {
        return new double[count];
      }
    }
    return Arrays.copyOfRange(longer, known.length, longer.length);
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }
}
