package org.texturelab.dsp;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.texturelab.dsp.internal.exact.Numerics;
import org.texturelab.dsp.internal.exact.Numerics.Plan;

/**
 * Fourier transforms by JTransforms, safe to call from any thread.
 *
 * <p>A <em>half spectrum</em> holds bins 0 to n/2 of a real signal of n samples, interleaved.
 */
public final class Fft {
  private static final int CACHED_PLANS = 48;

  /** A plan takes about 48 bytes a point, so those that are kept fill an eighth of the heap. */
  private static final long CACHED_POINTS =
      Math.min(1 << 23, Runtime.getRuntime().maxMemory() / 8 / 48);

  /** JTransforms turns to Bluestein's algorithm when the factors above 5 multiply to this. */
  private static final int BLUESTEIN_FROM = 211;

  // Small transforms come by the thousand, so these are found without a lock.
  private static final AtomicReferenceArray<Plan> SMALL_POWERS = new AtomicReferenceArray<>(18);

  // The other plans give way when memory runs short.
  private static SoftReference<Map<Integer, Plan>> recent = new SoftReference<>(null);

  private Fft() {}

  /** The half spectrum of a real signal, unscaled. */
  public static double[] spectrum(double[] signal) {
    int n = signal.length;
    double[] half = Arrays.copyOf(signal, halfLength(n));
    realForward(half, n);
    return half;
  }

  /** The real signal of n samples that has this half spectrum: the inverse of {@link #spectrum}. */
  public static double[] signal(double[] half, int n) {
    double[] work = Arrays.copyOf(half, halfLength(n));
    realBackward(work, n);
    double[] signal = new double[n];
    for (int i = 0; i < n; i++) {
      signal[i] = work[i] / n;
    }
    return signal;
  }

  /** The length of the array that holds the half spectrum of n samples. */
  public static int halfLength(int n) {
    return 2 * (n / 2 + 1);
  }

  /** In place: the first n values, a real signal, become its half spectrum. */
  public static void realForward(double[] data, int n) {
    plan(n).realForward(data);
    // JTransforms packs the last bin's odd value into the place of bin 0's imaginary part.
    data[n] = n == 1 ? 0 : data[1];
    data[1] = 0;
    if (n % 2 == 0) {
      data[n + 1] = 0;
    }
  }

  /** In place: a half spectrum becomes n times its real signal. */
  public static void realBackward(double[] data, int n) {
    data[1] = data[n];
    plan(n).realBackward(data);
    if (n > 1 && Integer.bitCount(n) == 1) {
      for (int i = 0; i < n; i++) {
        data[i] *= 2; // at powers of two alone, the unscaled result is n/2 times the signal
      }
    }
  }

  /** In place: n complex samples become their spectrum. */
  public static void complexForward(double[] data, int n) {
    plan(n).complexForward(data);
  }

  /** In place: a spectrum of n bins becomes n times its complex signal. */
  public static void complexBackward(double[] data, int n) {
    plan(n).complexBackward(data);
  }

  /** The least power of two that is at least n. These sizes are the fastest by far. */
  public static int powerOfTwo(int n) {
    return n <= 1 ? 1 : Integer.highestOneBit(n - 1) << 1;
  }

  /** Whether n has no prime factors large enough, alone or together, to slow a transform badly. */
  public static boolean isFast(int n) {
    int rest = n;
    for (int factor = 2; factor <= 13; factor++) {
      if (factor == 7 && rest >= BLUESTEIN_FROM) {
        return false;
      }
      while (rest > 1 && rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1;
  }

  /** The least multiple of step that is at least n and whose quotient {@link #isFast}. */
  public static int fastSize(int n, int step) {
    int quotient = Math.max(1, (n + step - 1) / step);
    while (!isFast(quotient)) {
      quotient++;
    }
    return quotient * step;
  }

  private static Plan plan(int n) {
    int exponent = Integer.numberOfTrailingZeros(n);
    if (Integer.bitCount(n) != 1 || exponent >= SMALL_POWERS.length()) {
      return recentPlan(n);
    }
    if (SMALL_POWERS.get(exponent) == null) {
      SMALL_POWERS.set(exponent, Numerics.STRICT.plan(n));
    }
    return SMALL_POWERS.get(exponent);
  }

  private static synchronized Plan recentPlan(int n) {
    Map<Integer, Plan> plans = recent.get();
    if (plans == null) {
      plans = new LinkedHashMap<>(16, 0.75f, true);
      recent = new SoftReference<>(plans);
    }
    Plan plan = plans.get(n);
    if (plan == null) {
      long points = n + plans.keySet().stream().mapToLong(size -> size).sum();
      var oldest = plans.keySet().iterator();
      while (oldest.hasNext() && (plans.size() >= CACHED_PLANS || points > CACHED_POINTS)) {
        points -= oldest.next();
        oldest.remove();
      }
      plan = Numerics.STRICT.plan(n);
      plans.put(n, plan);
    }
    return plan;
  }
}
