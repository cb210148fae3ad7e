package org.texturelab.dsp.internal.fast;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Rows of complex values, and the Fourier transform down their columns. Every step works on whole
 * rows, and rows are reordered by swapping references. It serves one thread at a time.
 */
public final class Rows {

  /** The largest prime factor that the number of rows may have. */
  static final int MOST = 101;

  private static final Map<Integer, float[][]> ROOTS = new ConcurrentHashMap<>();
  private static final int MOST_KEPT_ROOTS = 1000;

  /** The real parts. A transform puts other arrays in their places. */
  public final float[][] re;

  /** The imaginary parts. */
  public final float[][] im;

  private final float[][] spareRe;
  private final float[][] spareIm;
  private final float[][] orderRe;
  private final float[][] orderIm;

  /** Rows of zeros. */
  public Rows(int count, int width) {
    re = new float[count][width];
    im = new float[count][width];
    int radix = 4;
    for (int rest = count; rest > 1; rest /= leastFactor(rest)) {
      radix = Math.max(radix, leastFactor(rest));
    }
    spareRe = new float[radix][width];
    spareIm = new float[radix][width];
    orderRe = new float[count][];
    orderIm = new float[count][];
  }

  /** In place: transforms all the rows. */
  public void forward() {
    transform(re.length, re[0].length);
  }

  /** In place: the inverse, times the number of rows. That is also the transform's adjoint. */
  public void backward() {
    swapParts();
    forward();
    swapParts();
  }

  private void swapParts() {
    for (int row = 0; row < re.length; row++) {
      swap(re, row, im, row);
    }
  }

  /** Fills every row with zeros. */
  public void clear() {
    for (int row = 0; row < re.length; row++) {
      Arrays.fill(re[row], 0);
      Arrays.fill(im[row], 0);
    }
  }

  private static float[][] roots(int n) {
    if (ROOTS.size() > MOST_KEPT_ROOTS) {
      ROOTS.clear();
    }
    return ROOTS.computeIfAbsent(n, size -> new Turns(size).first(size));
  }

  /** In place: transforms the first few values of the first few rows. */
  void transform(int count, int width) {
    transform(0, count, 0, 1, width, roots(count));
    System.arraycopy(orderRe, 0, re, 0, count);
    System.arraycopy(orderIm, 0, im, 0, count);
  }

  /**
   * Decimation in frequency, of the rows that will give the bins first, first + step, and so on.
   */
  private void transform(int from, int size, int first, int step, int width, float[][] roots) {
    if (size == 1) {
      orderRe[first] = re[from];
      orderIm[first] = im[from];
      return;
    }
    int radix = size % 4 == 0 ? 4 : leastFactor(size);
    int part = size / radix;
    for (int j = 0; j < part; j++) {
      butterfly(radix, from + j, part, width, roots);
      for (int k = 1; k < radix && j > 0; k++) {
        int row = from + j + k * part;
        Lanes.multiply(re[row], im[row], roots[0][j * k * step], roots[1][j * k * step], width);
      }
    }
    for (int k = 0; k < radix; k++) {
      transform(from + k * part, part, first + k * step, step * radix, width, roots);
    }
  }

  static int leastFactor(int n) {
    int factor = 2;
    while (n % factor != 0) {
      factor = factor * factor > n ? n : factor + 1;
    }
    return factor;
  }

  private void butterfly(int radix, int a, int stride, int width, float[][] roots) {
    if (radix == 2) {
      Lanes.sumAndDifference(re[a], re[a + stride], width);
      Lanes.sumAndDifference(im[a], im[a + stride], width);
    } else if (radix == 4) {
      ofFour(a, a + stride, a + 2 * stride, a + 3 * stride, width);
      takeSpares(0, radix, a, stride);
    } else {
      ofOddSize(radix, a, stride, width, roots);
      takeSpares(1, radix, a, stride);
    }
  }

  private void ofFour(int a, int b, int c, int d, int width) {
    Lanes.ofSums(re[a], re[c], re[b], re[d], spareRe[0], spareRe[2], width);
    Lanes.ofDifferences(re[a], re[c], im[b], im[d], spareRe[1], spareRe[3], width);
    Lanes.ofSums(im[a], im[c], im[b], im[d], spareIm[0], spareIm[2], width);
    Lanes.ofDifferences(im[a], im[c], re[b], re[d], spareIm[3], spareIm[1], width);
  }

  /** Inputs j and radix − j share a cosine and have opposite sines, and so do the outputs. */
  private void ofOddSize(int radix, int a, int stride, int width, float[][] roots) {
    int step = roots[0].length / radix;
    for (int j = 1; 2 * j < radix; j++) {
      Lanes.sumAndDifference(re[a + j * stride], re[a + (radix - j) * stride], width);
      Lanes.sumAndDifference(im[a + j * stride], im[a + (radix - j) * stride], width);
    }
    for (int k = 1; 2 * k < radix; k++) {
      for (int j = 1; 2 * j < radix; j++) {
        float cos = roots[0][j * k % radix * step];
        float sin = roots[1][j * k % radix * step];
        int sum = a + j * stride;
        int difference = a + (radix - j) * stride;
        if (j == 1) {
          Lanes.oneTerm(
              re[a], cos, re[sum], -sin, im[difference], spareRe[k], spareRe[radix - k], width);
          Lanes.oneTerm(
              im[a], cos, im[sum], sin, re[difference], spareIm[k], spareIm[radix - k], width);
        } else {
          Lanes.nextTerm(cos, re[sum], -sin, im[difference], spareRe[k], spareRe[radix - k], width);
          Lanes.nextTerm(cos, im[sum], sin, re[difference], spareIm[k], spareIm[radix - k], width);
        }
      }
    }
    for (int j = 1; 2 * j < radix; j++) {
      Lanes.add(re[a], re[a + j * stride], width);
      Lanes.add(im[a], im[a + j * stride], width);
    }
  }

  /** The outputs take the places of the inputs, which become the spare rows. */
  private void takeSpares(int from, int to, int a, int stride) {
    for (int k = from; k < to; k++) {
      swap(re, a + k * stride, spareRe, k);
      swap(im, a + k * stride, spareIm, k);
    }
  }

  private static void swap(float[][] rows, int row, float[][] spares, int spare) {
    float[] old = rows[row];
    rows[row] = spares[spare];
    spares[spare] = old;
  }
}
