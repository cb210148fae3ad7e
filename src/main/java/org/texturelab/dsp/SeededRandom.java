package org.texturelab.dsp;

/**
 * Random numbers by SplitMix64 (Steele, Lea and Flood, 2014). The JDK is free to change its own
 * generators; this one is fixed, so that a seed means the same next year. Not for several threads.
 */
public final class SeededRandom {
  private long state;
  private double spareGaussian = Double.NaN;

  /** A generator whose numbers depend on the seed alone. */
  public SeededRandom(long seed) {
    state = mix(seed);
  }

  /** A generator of its own for one purpose, so that two uses of one seed do not correlate. */
  public SeededRandom(long seed, String purpose) {
    this(mix(seed) + purpose.hashCode()); // String.hashCode is fixed by the language
  }

  /** 64 random bits. */
  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    return mix(state);
  }

  /** A whole number from 0 to bound − 1. */
  public int nextInt(int bound) {
    return (int) (uniform() * bound);
  }

  /** Uniform from 0 up to 1. */
  public double uniform() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform from low up to high. */
  public double uniform(double low, double high) {
    return low + (high - low) * uniform();
  }

  /** Exponential with this mean: the wait for the next event of a Poisson process. */
  public double exponential(double mean) {
    return -mean * StrictMath.log(1 - uniform());
  }

  /** Normal with mean 0 and variance 1, by the polar method. */
  public double gaussian() {
    if (!Double.isNaN(spareGaussian)) {
      double spare = spareGaussian;
      spareGaussian = Double.NaN;
      return spare;
    }
    while (true) {
      double x = uniform(-1, 1);
      double y = uniform(-1, 1);
      double radius = x * x + y * y;
      if (radius > 0 && radius < 1) {
        double scale = Math.sqrt(-2 * StrictMath.log(radius) / radius);
        spareGaussian = y * scale;
        return x * scale;
      }
    }
  }

  /** White Gaussian noise of variance 1. */
  public double[] gaussians(int count) {
    double[] noise = new double[count];
    for (int i = 0; i < count; i++) {
      noise[i] = gaussian();
    }
    return noise;
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
