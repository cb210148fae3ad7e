package org.texturelab.dsp.internal.exact;

import java.util.Arrays;

/** A transform of any size as a convolution with a chirp (Bluestein, 1970). */
final class BluesteinPlan implements Plan {
  private final int n;
  private final Plan padded;

  /** exp(−iπk²/n). */
  private final double[] chirp;

  /** The spectrum of the chirp's conjugate, over the padded size. */
  private final double[] response;

  private final double[] work;

  BluesteinPlan(int n) {
    this.n = n;
    int size = Integer.highestOneBit(2 * n - 1) << 1;
    padded = new PowerOfTwoPlan(Math.max(size, PowerOfTwoPlan.SMALLEST));
    work = new double[2 * Math.max(size, PowerOfTwoPlan.SMALLEST)];
    chirp = new double[2 * n];
    response = new double[work.length];
    for (int k = 0; k < n; k++) {
      double angle = Math.PI * ((long) k * k % (2L * n)) / n;
      chirp[2 * k] = StrictMath.cos(angle);
      chirp[2 * k + 1] = -StrictMath.sin(angle);
      int mirror = (work.length - 2 * k) % work.length;
      response[2 * k] = response[mirror] = chirp[2 * k] * 2 / work.length;
      response[2 * k + 1] = response[mirror + 1] = -chirp[2 * k + 1] * 2 / work.length;
    }
    padded.complexForward(response);
  }

  @Override
  public void complexForward(double[] data) {
    System.arraycopy(data, 0, work, 0, 2 * n);
    transform();
    System.arraycopy(work, 0, data, 0, 2 * n);
  }

  @Override
  public void complexBackward(double[] data) {
    conjugate(data);
    complexForward(data);
    conjugate(data);
  }

  @Override
  public void realForward(double[] data) {
    for (int t = 0; t < n; t++) {
      work[2 * t] = data[t];
      work[2 * t + 1] = 0;
    }
    transform();
    System.arraycopy(work, 0, data, 0, n);
    data[1] = work[n];
  }

  @Override
  public void realBackward(double[] data) {
    // The signal is the real part of the transform of the conjugate bins, the inner ones doubled.
    Arrays.fill(work, 0, 2 * n, 0);
    for (int i = 2; i <= n; i++) {
      work[i] = (i % 2 == 0 ? 2 : -2) * data[i < n ? i : 1];
    }
    work[0] = data[0];
    work[n] *= n % 2 == 0 ? 0.5 : 1;
    transform();
    for (int t = 0; t < n; t++) {
      data[t] = work[2 * t];
    }
  }

  /** Transforms the first n points of the work array. */
  private void transform() {
    multiply(chirp);
    Arrays.fill(work, 2 * n, work.length, 0);
    padded.complexForward(work);
    multiply(response);
    padded.complexBackward(work);
    multiply(chirp);
  }

  private void multiply(double[] factors) {
    for (int i = 0; i < factors.length; i += 2) {
      double re = work[i] * factors[i] - work[i + 1] * factors[i + 1];
      work[i + 1] = work[i] * factors[i + 1] + work[i + 1] * factors[i];
      work[i] = re;
    }
  }

  private void conjugate(double[] data) {
    for (int i = 1; i < 2 * n; i += 2) {
      data[i] = -data[i];
    }
  }
}
