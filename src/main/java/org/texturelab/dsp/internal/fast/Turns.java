package org.texturelab.dsp.internal.fast;

/**
 * exp(−2πik/n) for any k, as the product of two short tables: a sine costs as much as 50 products.
 */
public final class Turns {
  private final int n;
  private final int step;
  private final double[] fine;
  private final double[] coarse;

  /** The n-th roots of unity. */
  public Turns(int n) {
    this.n = n;
    step = (int) Math.sqrt(n) + 1;
    fine = table(1);
    coarse = table(step);
  }

  private double[] table(int stride) {
    double[] table = new double[2 * step];
    for (int k = 0; k < step; k++) {
      double angle = -2 * Math.PI * k * stride / n;
      table[2 * k] = StrictMath.cos(angle);
      table[2 * k + 1] = StrictMath.sin(angle);
    }
    return table;
  }

  /** Writes root k at an index of two arrays. */
  public void put(long k, float[] re, float[] im, int index) {
    int turn = (int) (k % n);
    int a = 2 * (turn % step);
    int b = 2 * (turn / step);
    re[index] = (float) (fine[a] * coarse[b] - fine[a + 1] * coarse[b + 1]);
    im[index] = (float) (fine[a] * coarse[b + 1] + fine[a + 1] * coarse[b]);
  }

  /** The real parts of the first few roots, and their imaginary parts. */
  public float[][] first(int count) {
    float[][] roots = new float[2][count];
    for (int k = 0; k < count; k++) {
      put(k, roots[0], roots[1], k);
    }
    return roots;
  }
}
