package org.texturelab.dsp.internal.filters;

import java.util.Arrays;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;

/**
 * The two recursions that find a predictor's reflection coefficients. Each gives magnitudes under
 * 1, so a stable filter, and the first m of its results are the fit of order m.
 */
public final class LinearPrediction {
  /**
   * Both fit as if white noise lay 90 dB under the sound. Without it a pure tone or an empty band
   * drives the prediction error down to rounding noise, and the next coefficient past 1.
   */
  private static final double FLOOR = 1e-9;

  // The fit that predicts past the end of a signal.
  private static final int END_SAMPLES = 8192;
  private static final int END_ORDER = 32;

  private LinearPrediction() {}

  /** The autocorrelation method, solved by Levinson and Durbin's recursion. */
  public static double[] levinson(double[] samples, int order) {
    return levinson(autocorrelation(samples, order));
  }

  /** The same from an autocorrelation, at lags from 0 to the order. */
  public static double[] levinson(double[] lags) {
    int order = lags.length - 1;
    double[] reflections = new double[order];
    double[] polynomial = new double[order + 1];
    polynomial[0] = 1;
    double error = lags[0] * (1 + FLOOR);
    for (int m = 1; m <= order; m++) {
      double unexplained = 0;
      for (int i = 0; i < m; i++) {
        unexplained += polynomial[i] * lags[m - i];
      }
      double reflection = -unexplained / error;
      if (!(Math.abs(reflection) < 1)) {
        break; // only rounding is left to predict: the higher coefficients stay 0
      }
      reflections[m - 1] = reflection;
      stepUp(polynomial, m, reflection);
      error *= 1 - reflection * reflection;
    }
    return reflections;
  }

  /** Burg's method: each stage minimizes the sum of its forward and backward errors. */
  public static double[] burg(double[] samples, int order) {
    int n = samples.length;
    double[] forward = samples.clone(); // after m stages, forward[i] is the error at time i
    double[] backward = samples.clone(); // and backward[i] the one at time i + m
    double[] reflections = new double[order];
    double[] polynomial = new double[order + 1];
    polynomial[0] = 1;
    double floorPower = FLOOR * Vectors.dot(samples, samples) / n;
    for (int m = 1; m <= order; m++) {
      CancelledException.throwIfInterrupted();
      int count = n - m;
      double cross = Vectors.dot(forward, m, backward, 0, count);
      double energy =
          Vectors.dot(forward, m, forward, m, count) + Vectors.dot(backward, 0, backward, 0, count);
      // What the floor would add to both sums, after passing through the stages so far.
      for (int i = 0; i < m; i++) {
        cross += count * floorPower * polynomial[i] * polynomial[m - i];
        energy += 2 * count * floorPower * polynomial[i] * polynomial[i];
      }
      double reflection = -2 * cross / energy;
      if (!(Math.abs(reflection) < 1)) {
        break;
      }
      reflections[m - 1] = reflection;
      stepUp(polynomial, m, reflection);
      for (int i = 0; i < count; i++) {
        double ahead = forward[i + m];
        forward[i + m] += reflection * backward[i];
        backward[i] += reflection * ahead;
      }
    }
    return reflections;
  }

  /** The coefficients of A(z), with its leading 1. */
  public static double[] polynomial(double[] reflections) {
    double[] polynomial = new double[reflections.length + 1];
    polynomial[0] = 1;
    for (int m = 1; m <= reflections.length; m++) {
      stepUp(polynomial, m, reflections[m - 1]);
    }
    return polynomial;
  }

  /** The inverse of {@link #polynomial}. The filter is stable if all lie between −1 and 1. */
  public static double[] reflections(double[] polynomial) {
    double[] work = polynomial.clone();
    double[] reflections = new double[work.length - 1];
    for (int m = reflections.length; m >= 1; m--) {
      double reflection = work[m];
      reflections[m - 1] = reflection;
      stepUp(work, m, -reflection);
      Vectors.scale(work, 1 / (1 - reflection * reflection));
    }
    return reflections;
  }

  /** How some samples would go on, by Burg's fit of an order. Noise fades to their mean. */
  public static double[] continued(double[] samples, int order, int count) {
    double mean = Vectors.mean(samples);
    double[] centred = Vectors.centre(samples.clone());
    double[] a = polynomial(burg(centred, Math.min(order, samples.length / 2)));
    double[] signal = Arrays.copyOf(centred, samples.length + count);
    for (int t = samples.length; t < signal.length; t++) {
      for (int lag = 1; lag < a.length; lag++) {
        signal[t] -= a[lag] * signal[t - lag];
      }
    }
    return Arrays.stream(signal, samples.length, signal.length).map(x -> x + mean).toArray();
  }

  /** A signal with some predicted samples before and after it, which spare a filter a step. */
  public static double[] padded(double[] samples, int count) {
    int n = samples.length;
    int known = Math.min(n, END_SAMPLES);
    double[] before = continued(Vectors.reversed(Arrays.copyOf(samples, known)), END_ORDER, count);
    double[] padded = Arrays.copyOf(Vectors.reversed(before), Math.addExact(n, 2 * count));
    System.arraycopy(samples, 0, padded, count, n);
    System.arraycopy(
        continued(Arrays.copyOfRange(samples, n - known, n), END_ORDER, count),
        0,
        padded,
        count + n,
        count);
    return padded;
  }

  /** The share of a sound's power that these stages leave unpredicted. */
  public static double unpredicted(double[] reflections) {
    double share = 1;
    for (double reflection : reflections) {
      share *= 1 - reflection * reflection;
    }
    return share;
  }

  /** In place: the polynomial of order m − 1 becomes that of order m. */
  private static void stepUp(double[] polynomial, int m, double reflection) {
    for (int low = 0, high = m; low <= high; low++, high--) {
      double first = polynomial[low];
      double last = polynomial[high];
      polynomial[low] = first + reflection * last;
      polynomial[high] = last + reflection * first;
    }
  }

  /** The autocorrelation, block by block: far quicker for thousands of lags, and as good. */
  public static double[] autocorrelationByFft(double[] samples, int order) {
    int size = Fft.powerOfTwo(4 * order);
    double[] sum = new double[Fft.halfLength(size)];
    for (int start = 0; start < samples.length; start += size - order) {
      CancelledException.throwIfInterrupted();
      double[] block = Arrays.copyOfRange(samples, start, start + size);
      double[] later = Fft.spectrum(block);
      Arrays.fill(block, size - order, size, 0);
      double[] earlier = Fft.spectrum(block);
      for (int i = 0; i < sum.length; i += 2) {
        sum[i] += earlier[i] * later[i] + earlier[i + 1] * later[i + 1];
        sum[i + 1] += earlier[i] * later[i + 1] - earlier[i + 1] * later[i];
      }
    }
    return Arrays.copyOf(Fft.signal(sum, size), order + 1);
  }

  private static double[] autocorrelation(double[] samples, int order) {
    double[] lags = new double[order + 1];
    for (int lag = 0; lag <= order; lag++) {
      CancelledException.throwIfInterrupted();
      lags[lag] = Vectors.dot(samples, 0, samples, lag, samples.length - lag);
    }
    return lags;
  }
}
