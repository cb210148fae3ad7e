package org.texturelab.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.filters.LinearPrediction;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;

/**
 * The least error that an AR model of any order reaches on a sound, from a few orders spread up to
 * the limit. It does not depend on where a sweep ends, so a plateau in the error cannot mislead it.
 */
final class LookAhead {
  private static final int ORDERS_PER_OCTAVE = 4;

  /**
   * Each coefficient fitted to N samples also follows their chance roughness, which the Welch
   * spectrum shares. That takes 2/N from the variance of the natural log of their ratio, even for
   * white noise. This is the 2, in dB².
   */
  private static final double CHANCE_GAIN = 2 * StrictMath.pow(10 / StrictMath.log(10), 2);

  private final int[] orders;
  private final double[] errors;
  private final double bestError;

  LookAhead(double[] samples, ArMethod method, FitError error) {
    int limit = Math.min(Limits.MAX_AR_ORDER, samples.length / 2);
    orders =
        IntStream.iterate(0, step -> step + 1)
            .map(step -> (int) (limit * StrictMath.pow(2, -(double) step / ORDERS_PER_OCTAVE)))
            .takeWhile(order -> order > 0)
            .distinct()
            .sorted()
            .toArray();
    // Burg's method is too slow at these orders. Tapering the ends removes the same leakage.
    double[] fitted = method == ArMethod.BURG ? tapered(samples) : samples;
    double[] reflections =
        LinearPrediction.levinson(LinearPrediction.autocorrelationByFft(fitted, limit));
    errors = new double[orders.length];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < orders.length; i++) {
      CancelledException.throwIfInterrupted();
      errors[i] =
          error.decibelsOf(LinearPrediction.polynomial(Arrays.copyOf(reflections, orders[i])));
      least = Math.min(least, errors[i] * errors[i] + CHANCE_GAIN * orders[i] / samples.length);
    }
    bestError = Math.sqrt(least);
  }

  private static double[] tapered(double[] samples) {
    double[] tapered = Windows.tapered(samples.length, samples.length / 20);
    Arrays.setAll(tapered, i -> tapered[i] * samples[i]);
    return tapered;
  }

  /** The highest order tried. */
  int limit() {
    return orders[orders.length - 1];
  }

  /** The least error in dB, not counting what a model gains by fitting chance. */
  double bestError() {
    return bestError;
  }

  /** The lowest order tried whose error is within this many dB of the best. */
  int firstWithin(double tolerance) {
    int index = 0;
    while (index < orders.length - 1 && errors[index] > bestError + tolerance) {
      index++;
    }
    return orders[index];
  }
}
