package org.texturelab.dsp.internal.exact;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The transforms of one size, in JTransforms' layout, on the calling thread alone.
 *
 * <p>For large powers of two and for awkward sizes, JTransforms starts threads of its own, which
 * keep the JVM alive for a minute. Its only switch for that is global, and belongs to the user's
 * code. So those two kinds of size have plans here that never reach its threads.
 */
public interface Plan {
  /** JTransforms turns to Bluestein's algorithm when the factors above 5 multiply to this. */
  int BLUESTEIN_FROM = 211;

  void complexForward(double[] data);

  /** Unscaled. */
  void complexBackward(double[] data);

  void realForward(double[] data);

  /** Unscaled, but at powers of two it gives half as much. */
  void realBackward(double[] data);

  static Plan of(int n) {
    if (Integer.bitCount(n) == 1 && n >= PowerOfTwoPlan.SMALLEST) {
      return new PowerOfTwoPlan(n);
    }
    int rest = n;
    for (int factor = 2; factor <= 5; factor++) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest >= BLUESTEIN_FROM ? new BluesteinPlan(n) : new Plain(new DoubleFFT_1D(n));
  }

  /** A size for which JTransforms starts no thread. */
  record Plain(DoubleFFT_1D fft) implements Plan {
    @Override
    public void complexForward(double[] data) {
      fft.complexForward(data);
    }

    @Override
    public void complexBackward(double[] data) {
      fft.complexInverse(data, false);
    }

    @Override
    public void realForward(double[] data) {
      fft.realForward(data);
    }

    @Override
    public void realBackward(double[] data) {
      fft.realInverse(data, false);
    }
  }
}
