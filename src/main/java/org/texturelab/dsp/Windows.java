package org.texturelab.dsp;

import java.util.Arrays;

/** Window functions. */
public final class Windows {
  private Windows() {}

  /** The periodic Hann window, sin²(πi/n), which sums to 1 when overlapped by half. */
  public static double[] hann(int n) {
    double[] window = new double[n];
    for (int i = 0; i < n; i++) {
      double sine = StrictMath.sin(Math.PI * i / n);
      window[i] = sine * sine;
    }
    return window;
  }

  /** Ones, between raised-cosine ramps of this many points each. */
  public static double[] tapered(int n, int ramp) {
    double[] window = new double[n];
    Arrays.fill(window, 1);
    for (int i = 0; i < ramp; i++) {
      double sine = StrictMath.sin(Math.PI / 2 * (i + 0.5) / ramp);
      window[i] = sine * sine;
      window[n - 1 - i] = sine * sine;
    }
    return window;
  }

  /** The Kaiser window at x, from −1 to 1. */
  static double kaiser(double x, double beta) {
    return Math.abs(x) >= 1 ? 0 : besselI0(beta * Math.sqrt(1 - x * x)) / besselI0(beta);
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
