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

  /** Writes x times a factor. */
  public static void scale(float[] x, float factor, float[] into, int n) {
    for (int i = 0; i < n; i++) {
      into[i] = factor * x[i];
    }
  }

  /** In place: adds x times a factor to a sum. */
  public static void addScaled(float[] sum, float factor, float[] x, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += factor * x[i];
    }
  }

  /** In place: adds the squares of x to a sum. */
  public static void addSquares(float[] sum, float[] x, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += x[i] * x[i];
    }
  }

  /** Writes the squared magnitudes of complex values, plus a floor. */
  public static void square(float[] re, float[] im, float floor, float[] squares, int n) {
    for (int i = 0; i < n; i++) {
      squares[i] = re[i] * re[i] + im[i] * im[i] + floor;
    }
  }

  /** The quotients take the place of the divisors. */
  public static void divide(float[] values, float[] divisors, int n) {
    for (int i = 0; i < n; i++) {
      divisors[i] = values[i] / divisors[i];
    }
  }

  /** The sum of a row, in double precision. */
  public static double sum(float[] x) {
    double even = 0;
    double odd = x.length % 2 == 0 ? 0 : x[x.length - 1];
    for (int i = 1; i < x.length; i += 2) {
      even += x[i - 1];
      odd += x[i];
    }
    return even + odd;
  }

  /** In place: adds one number to every value. */
  public static void add(float[] sum, float x, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += x;
    }
  }
}
