package org.texturelab.dsp.internal.fast;

import org.texturelab.dsp.Fft;

/** The transforms of {@link Fft}, with the same layout and scale, in either precision. */
public enum Precision {
  /** By JTransforms, for analysis and for reports. */
  DOUBLE,
  /** By {@link FloatFft}, for descent. */
  SINGLE;

  /** Below this many points, rows are too short to beat JTransforms. */
  private static final int SMALLEST = 1500;

  /** In place: the first n values, a real signal, become its half spectrum. */
  public void realForward(double[] data, int n) {
    if (this == DOUBLE || n < SMALLEST) {
      Fft.realForward(data, n);
    } else if (n % 2 == 0) {
      float[][] halves = split(data, n / 2);
      RealFft.forward(FloatFft.of(n / 2), halves[0], halves[1], 1, data, n / 2 + 1);
    } else {
      float[][] parts = Scratch.get().pair(Scratch.User.CALLER, n);
      for (int t = 0; t < n; t++) {
        parts[0][t] = (float) data[t];
        parts[1][t] = 0;
      }
      FloatFft.of(n).forward(parts[0], parts[1]);
      join(parts[0], parts[1], data, n / 2 + 1);
    }
  }

  /** In place: a half spectrum becomes n times its real signal. */
  public void realBackward(double[] data, int n) {
    if (this == DOUBLE || n < SMALLEST) {
      Fft.realBackward(data, n);
    } else if (n % 2 == 0) {
      float[][] halves = Scratch.get().pair(Scratch.User.CALLER, n / 2);
      RealFft.backward(FloatFft.of(n / 2), data, n / 2 + 1, halves[0], halves[1]);
      join(halves[0], halves[1], data, n / 2);
    } else {
      float[][] parts = Scratch.get().pair(Scratch.User.CALLER, n);
      for (int k = 0; k < n; k++) {
        parts[0][k] = (float) data[2 * Math.min(k, n - k)];
        parts[1][k] = (float) (2 * k < n ? data[2 * k + 1] : -data[2 * (n - k) + 1]);
      }
      FloatFft.of(n).backward(parts[0], parts[1]);
      for (int t = 0; t < n; t++) {
        data[t] = parts[0][t];
      }
    }
  }

  /** In place: n complex samples become their spectrum. */
  public void complexForward(double[] data, int n) {
    if (this == DOUBLE || n < SMALLEST) {
      Fft.complexForward(data, n);
    } else {
      float[][] parts = split(data, n);
      FloatFft.of(n).forward(parts[0], parts[1]);
      join(parts[0], parts[1], data, n);
    }
  }

  /** In place: a spectrum of n bins becomes n times its complex signal. */
  public void complexBackward(double[] data, int n) {
    if (this == DOUBLE || n < SMALLEST) {
      Fft.complexBackward(data, n);
    } else {
      float[][] parts = split(data, n);
      FloatFft.of(n).backward(parts[0], parts[1]);
      join(parts[0], parts[1], data, n);
    }
  }

  private static float[][] split(double[] data, int pairs) {
    float[][] parts = Scratch.get().pair(Scratch.User.CALLER, pairs);
    float[] first = parts[0];
    float[] second = parts[1];
    for (int i = 0; i < pairs; i++) {
      first[i] = (float) data[2 * i];
      second[i] = (float) data[2 * i + 1];
    }
    return parts;
  }

  private static void join(float[] first, float[] second, double[] data, int pairs) {
    for (int i = 0; i < pairs; i++) {
      data[2 * i] = first[i];
      data[2 * i + 1] = second[i];
    }
  }
}
