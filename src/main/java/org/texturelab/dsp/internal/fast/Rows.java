package org.texturelab.dsp.internal.fast;

import java.util.stream.IntStream;

/**
 * Rows of complex values, and the Fourier transform down their columns. Every step works on whole
 * rows, and rows are reordered by swapping references. It serves one thread at a time.
 */
final class Rows {
  /** The most values in a row. With its header, a row then fills a whole number of cache lines. */
  static final int WIDTH = 508;

  /** The most rows, and so the largest prime factor that a transform may have. */
  static final int MOST = 101;

  private static final float[][][] ROOTS =
      IntStream.rangeClosed(0, MOST)
          .mapToObj(n -> new Turns(Math.max(1, n)).first(n))
          .toArray(float[][][]::new);

  final float[][] re = new float[MOST][WIDTH];
  final float[][] im = new float[MOST][WIDTH];
  private final float[][] spareRe = new float[MOST][WIDTH];
  private final float[][] spareIm = new float[MOST][WIDTH];
  private final float[][] order = new float[2 * MOST][];

  /** In place: transforms the first few values of the first few rows. */
  void transform(int count, int width) {
    transform(0, count, 0, 1, width);
    System.arraycopy(order, 0, re, 0, count);
    System.arraycopy(order, MOST, im, 0, count);
  }

  /**
   * Decimation in frequency, of the rows that will give the bins first, first + step, and so on.
   */
  private void transform(int from, int size, int first, int step, int width) {
    if (size == 1) {
      order[first] = re[from];
      order[MOST + first] = im[from];
      return;
    }
    int radix = size % 4 == 0 ? 4 : leastFactor(size);
    int part = size / radix;
    for (int j = 0; j < part; j++) {
      butterfly(radix, from + j, part, width);
      for (int k = 1; k < radix && j > 0; k++) {
        int row = from + j + k * part;
        Lanes.multiply(re[row], im[row], ROOTS[size][0][j * k], ROOTS[size][1][j * k], width);
      }
    }
    for (int k = 0; k < radix; k++) {
      transform(from + k * part, part, first + k * step, step * radix, width);
    }
  }

  static int leastFactor(int n) {
    int factor = 2;
    while (n % factor != 0) {
      factor = factor * factor > n ? n : factor + 1;
    }
    return factor;
  }

  private void butterfly(int radix, int a, int stride, int width) {
    if (radix == 2) {
      Lanes.sumAndDifference(re[a], re[a + stride], width);
      Lanes.sumAndDifference(im[a], im[a + stride], width);
    } else if (radix == 4) {
      ofFour(a, a + stride, a + 2 * stride, a + 3 * stride, width);
      takeSpares(0, radix, a, stride);
    } else {
      ofOddSize(radix, a, stride, width);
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
  private void ofOddSize(int radix, int a, int stride, int width) {
    for (int j = 1; 2 * j < radix; j++) {
      Lanes.sumAndDifference(re[a + j * stride], re[a + (radix - j) * stride], width);
      Lanes.sumAndDifference(im[a + j * stride], im[a + (radix - j) * stride], width);
    }
    for (int k = 1; 2 * k < radix; k++) {
      for (int j = 1; 2 * j < radix; j++) {
        float cos = ROOTS[radix][0][j * k % radix];
        float sin = ROOTS[radix][1][j * k % radix];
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
