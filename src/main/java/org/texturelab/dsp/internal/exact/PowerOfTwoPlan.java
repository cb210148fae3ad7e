package org.texturelab.dsp.internal.exact;

import org.jtransforms.utils.CommonUtils;

/** JTransforms' split-radix stages, called in its own order but never through its threads. */
final class PowerOfTwoPlan implements Plan {
  /** Smaller sizes take other stages, and no threads. */
  static final int SMALLEST = 1024;

  private final int n;
  private final int[] reversal;
  private final double[] twiddles;

  PowerOfTwoPlan(int n) {
    this.n = n;
    reversal = new int[4 + (int) Math.ceil(Math.sqrt(n))];
    twiddles = new double[n];
    CommonUtils.makewt(n / 2, reversal, twiddles);
    CommonUtils.makect(n / 4, twiddles, n / 2, reversal);
  }

  @Override
  public void complexForward(double[] data) {
    negativeExponent(data, 2 * n);
  }

  @Override
  public void complexBackward(double[] data) {
    positiveExponent(data, 2 * n);
  }

  @Override
  public void realForward(double[] data) {
    positiveExponent(data, n);
    CommonUtils.rftfsub(n, data, 0, n / 4, twiddles, n / 2);
    double nyquist = data[0] - data[1];
    data[0] += data[1];
    data[1] = nyquist;
  }

  @Override
  public void realBackward(double[] data) {
    data[1] = 0.5 * (data[0] - data[1]);
    data[0] -= data[1];
    CommonUtils.rftfsub(n, data, 0, n / 4, twiddles, n / 2);
    negativeExponent(data, n);
  }

  private void positiveExponent(double[] data, int values) {
    CommonUtils.cftf1st(values, data, 0, twiddles, n / 2 - values / 4);
    CommonUtils.cftrec4(values, data, 0, n / 2, twiddles);
    CommonUtils.bitrv2(values, reversal, data, 0);
  }

  private void negativeExponent(double[] data, int values) {
    CommonUtils.cftb1st(values, data, 0, twiddles, n / 2 - values / 4);
    CommonUtils.cftrec4(values, data, 0, n / 2, twiddles);
    CommonUtils.bitrv2conj(values, reversal, data, 0);
  }
}
