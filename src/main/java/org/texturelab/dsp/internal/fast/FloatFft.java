package org.texturelab.dsp.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A complex Fourier transform of any size in single precision, with real and imaginary parts in
 * arrays of their own. Any number of threads may use one at a time.
 */
public final class FloatFft {
  /** Fewer rows in a pass make them longer, which vector loops need; more rows save passes. */
  private static final int USUAL_ROWS = 32;

  private static final long CACHED_POINTS = 1 << 22;
  private static final Map<Integer, FloatFft> PLANS = new ConcurrentHashMap<>();

  private final int n;
  private final Pass[] passes;

  /** For a size with a large prime factor. */
  private final @Nullable Chirp chirp;

  private final float[][] halfTurns;

  private FloatFft(int n) {
    this.n = n;
    var factors = new ArrayList<Integer>();
    for (int rest = n; rest > 1; rest /= factors.get(0)) {
      factors.add(0, Rows.leastFactor(rest));
    }
    chirp = n > 1 && factors.get(0) > Rows.MOST ? new Chirp(n) : null;
    int[] rows = chirp == null ? shareOut(n, factors) : new int[0];
    var turns = new Turns(n);
    passes = new Pass[rows.length];
    for (int i = 0, run = 1; i < rows.length; run *= rows[i++]) {
      passes[i] = new Pass(n, rows[i], run, turns);
    }
    halfTurns = new Turns(2 * n).first(n);
  }

  /** The transform of a size. */
  public static FloatFft of(int n) {
    FloatFft plan = PLANS.get(n);
    if (plan == null) {
      if (PLANS.keySet().stream().mapToLong(size -> size).sum() > CACHED_POINTS) {
        PLANS.clear();
      }
      plan = new FloatFft(n);
      PLANS.put(n, plan);
    }
    return plan;
  }

  /** The least of the quickest sizes, four in an octave, that is at least n. */
  public static int quickSize(int n) {
    int unit = Math.max(1, Integer.highestOneBit(n) / 16);
    return IntStream.of(16, 18, 20, 24, 32)
        .map(units -> units * unit)
        .filter(size -> size >= n)
        .findFirst()
        .orElseThrow();
  }

  /**
   * The rows of each pass: the prime factors, largest first, each put with the smallest product.
   */
  private static int[] shareOut(int n, List<Integer> factors) {
    for (int count = n <= 4 ? 1 : 2; ; count++) {
      int[] rows = new int[count];
      Arrays.fill(rows, 1);
      for (int factor : factors) {
        rows[0] *= factor;
        Arrays.sort(rows);
      }
      if (Arrays.stream(rows).allMatch(size -> size <= USUAL_ROWS || factors.contains(size))) {
        return Arrays.stream(rows).filter(size -> size > 1).toArray();
      }
    }
  }

  /** The number of points. */
  public int size() {
    return n;
  }

  /** The cosines and the negated sines of πk/n, which join the even and odd halves of 2n points. */
  public float[][] halfTurns() {
    return halfTurns;
  }

  /** In place: the first n samples become their spectrum. */
  public void forward(float[] re, float[] im) {
    if (chirp != null) {
      chirp.forward(re, im);
      return;
    }
    Scratch scratch = Scratch.get();
    float[][] other = scratch.pair(Scratch.User.PASSES, n);
    for (int i = 0; i < passes.length; i++) {
      if (i % 2 == 1) {
        passes[i].apply(other[0], other[1], re, im, scratch.rows);
      } else if (i < passes.length - 1) {
        passes[i].apply(re, im, other[0], other[1], scratch.rows);
      } else {
        passes[i].apply(re, im, re, im, scratch.rows);
      }
    }
  }

  /** In place: a spectrum becomes n times its signal. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // swapping the parts reverses the transform
  public void backward(float[] re, float[] im) {
    forward(im, re);
  }

  /** The transform as a convolution with a chirp, at a quick size (Bluestein, 1970). */
  private static final class Chirp {
    private final int n;
    private final FloatFft padded;
    private final float[][] chirp;
    private final float[][] response;

    Chirp(int n) {
      this.n = n;
      padded = of(quickSize(2 * n));
      chirp = new float[2][n];
      response = new float[2][padded.n];
      var turns = new Turns(2 * n);
      for (int k = 0; k < n; k++) {
        turns.put((long) k * k, chirp[0], chirp[1], k);
        int mirror = (padded.n - k) % padded.n;
        response[0][k] = response[0][mirror] = chirp[0][k] / padded.n;
        response[1][k] = response[1][mirror] = -chirp[1][k] / padded.n;
      }
      padded.forward(response[0], response[1]);
    }

    void forward(float[] re, float[] im) {
      float[][] work = Scratch.get().pair(Scratch.User.CHIRP, padded.n);
      for (int part = 0; part < 2; part++) {
        System.arraycopy(part == 0 ? re : im, 0, work[part], 0, n);
        Arrays.fill(work[part], n, padded.n, 0);
      }
      Lanes.multiply(work[0], work[1], chirp[0], chirp[1], n);
      padded.forward(work[0], work[1]);
      Lanes.multiply(work[0], work[1], response[0], response[1], padded.n);
      padded.backward(work[0], work[1]);
      Lanes.multiply(work[0], work[1], chirp[0], chirp[1], n);
      System.arraycopy(work[0], 0, re, 0, n);
      System.arraycopy(work[1], 0, im, 0, n);
    }
  }
}
