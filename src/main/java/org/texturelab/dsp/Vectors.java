package org.texturelab.dsp;

import java.util.Arrays;

/**
 * Sums and scalings of arrays, always added up in the same order.
 *
 * @hidden internal
 */
public final class Vectors {
  private Vectors() {}

  /** The sum of all values. */
  public static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  /** The mean, or 0 of no values. */
  public static double mean(double[] x) {
    return x.length == 0 ? 0 : sum(x) / x.length;
  }

  /** The root of the mean square, or 0 of no values. */
  public static double rms(double[] x) {
    return x.length == 0 ? 0 : Math.sqrt(dot(x, x) / x.length);
  }

  /** The largest magnitude. */
  public static double peak(double[] x) {
    double peak = 0;
    for (double value : x) {
      peak = Math.max(peak, Math.abs(value));
    }
    return peak;
  }

  /** The inner product over the length of a. */
  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** The inner product of two stretches. */
  public static double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
    // Four sums, so that no addition waits for the one before it.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += a[aFrom + i] * b[bFrom + i];
      s1 += a[aFrom + i + 1] * b[bFrom + i + 1];
      s2 += a[aFrom + i + 2] * b[bFrom + i + 2];
      s3 += a[aFrom + i + 3] * b[bFrom + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[aFrom + i] * b[bFrom + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** In place: x becomes factor · x. Returns x. */
  public static double[] scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return x;
  }

  /** In place: sum becomes sum + factor · x, over the length of x. */
  public static void addScaled(double[] sum, double factor, double[] x) {
    for (int i = 0; i < x.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  /** In place: subtracts the mean. Returns x. */
  public static double[] centre(double[] x) {
    double mean = mean(x);
    for (int i = 0; i < x.length; i++) {
      x[i] -= mean;
    }
    return x;
  }

  /** The value at a fractional index, on a straight line between neighbours and level outside. */
  public static double at(double[] x, double index) {
    if (!(index > 0)) {
      return x[0];
    }
    int below = (int) Math.min(index, x.length - 1);
    return below == x.length - 1
        ? x[below]
        : x[below] + (index - below) * (x[below + 1] - x[below]);
  }

  /** The point at an amount from 0 (a) to 1 (b) along a straight line. */
  public static double[] between(double[] a, double[] b, double amount) {
    double[] point = new double[a.length];
    Arrays.setAll(point, i -> (1 - amount) * a[i] + amount * b[i]);
    return point;
  }

  /** The rows, one after the other. */
  public static double[] join(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  /** A copy that shares no row with the original. */
  public static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** A copy in the opposite order. */
  public static double[] reversed(double[] x) {
    double[] reversed = new double[x.length];
    Arrays.setAll(reversed, i -> x[x.length - 1 - i]);
    return reversed;
  }
}
