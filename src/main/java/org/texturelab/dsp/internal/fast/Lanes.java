package org.texturelab.dsp.internal.fast;

/**
 * Loops over the first n values of whole arrays. JDK 17 vectorizes a loop only if one index runs
 * through all its arrays, and its body is small: hence separate rows, and at most two stores. It
 * neither fuses nor reorders the arithmetic, so the bits are the same on every machine. Methods so
 * small are also compiled within the first milliseconds.
 */
public final class Lanes {
  private Lanes() {}

  /** In place: a and b become a + b and a − b. */
  static void sumAndDifference(float[] a, float[] b, int n) {
    for (int i = 0; i < n; i++) {
      float x = a[i];
      float y = b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  /** (a + c) ± (b + d): the even outputs of a butterfly of 4. */
  static void ofSums(
      float[] a, float[] c, float[] b, float[] d, float[] plus, float[] minus, int n) {
    for (int i = 0; i < n; i++) {
      float x = a[i] + c[i];
      float y = b[i] + d[i];
      plus[i] = x + y;
      minus[i] = x - y;
    }
  }

  /** (a − c) ± (b − d): the odd ones. */
  static void ofDifferences(
      float[] a, float[] c, float[] b, float[] d, float[] plus, float[] minus, int n) {
    for (int i = 0; i < n; i++) {
      float x = a[i] - c[i];
      float y = b[i] - d[i];
      plus[i] = x + y;
      minus[i] = x - y;
    }
  }

  /** (first + cos · sum) ± sin · difference: one term of a butterfly of odd size. */
  static void oneTerm(
      float[] first,
      float cos,
      float[] sum,
      float sin,
      float[] difference,
      float[] plus,
      float[] minus,
      int n) {
    for (int i = 0; i < n; i++) {
      float x = first[i] + cos * sum[i];
      float y = sin * difference[i];
      plus[i] = x + y;
      minus[i] = x - y;
    }
  }

  /** Adds a further such term. */
  static void nextTerm(
      float cos, float[] sum, float sin, float[] difference, float[] plus, float[] minus, int n) {
    for (int i = 0; i < n; i++) {
      float x = cos * sum[i];
      float y = sin * difference[i];
      float p = plus[i];
      float m = minus[i];
      plus[i] = p + (x + y);
      minus[i] = m + (x - y);
    }
  }

  /** In place: multiplies complex values by one number. */
  public static void multiply(float[] re, float[] im, float byRe, float byIm, int n) {
    for (int i = 0; i < n; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * byRe - y * byIm;
      im[i] = x * byIm + y * byRe;
    }
  }

  /** In place: multiplies complex values by others. */
  public static void multiply(float[] re, float[] im, float[] byRe, float[] byIm, int n) {
    for (int i = 0; i < n; i++) {
      float x = re[i];
      float y = im[i];
      float c = byRe[i];
      float s = byIm[i];
      re[i] = x * c - y * s;
      im[i] = x * s + y * c;
    }
  }

  /** In place: multiplies complex values by real ones. */
  public static void scale(float[] re, float[] im, float[] by, int n) {
    for (int i = 0; i < n; i++) {
      float factor = by[i];
      float x = re[i];
      float y = im[i];
      re[i] = x * factor;
      im[i] = y * factor;
    }
  }

  /** In place: adds x to a sum. */
  public static void add(float[] sum, float[] x, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += x[i];
    }
  }
}
