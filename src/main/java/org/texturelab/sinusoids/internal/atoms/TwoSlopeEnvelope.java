package org.texturelab.sinusoids.internal.atoms;

/**
 * An atom's envelope: the root of a Bartlett-Hann window (Jensen eq. 3), read at one speed up to
 * its peak and at another after it.
 */
public final class TwoSlopeEnvelope {
  private static final int STEPS = 1024;

  /** The window from its edge to its middle, and one more point for interpolation. */
  private static final double[] RISE = rise();

  private static final double RISE_CENTROID = riseCentroid();

  private final double peak;

  /**
   * The envelope with this centroid, or the nearest to it. A peak at p puts the centroid at (1 − m)
   * + p (2m − 1), where m is that of the rise alone, so centroids reach only from 0.35 to 0.65.
   *
   * @param shortestSlope the least share of the whole for the rise and for the fall, above 0
   */
  public TwoSlopeEnvelope(double centroid, double shortestSlope) {
    double margin = Math.min(0.5, shortestSlope);
    double wanted = (centroid - (1 - RISE_CENTROID)) / (2 * RISE_CENTROID - 1);
    peak = Math.max(margin, Math.min(1 - margin, wanted));
  }

  /** The height, from 0 to 1, at a position from 0 to 1. It is zero outside. */
  public double at(double position) {
    double up = position < peak ? position / peak : (1 - position) / (1 - peak);
    if (!(up > 0)) {
      return 0;
    }
    double index = up * STEPS;
    int below = (int) index;
    return RISE[below] + (index - below) * (RISE[below + 1] - RISE[below]);
  }

  private static double[] rise() {
    double[] rise = new double[STEPS + 2];
    for (int i = 1; i < rise.length; i++) {
      double t = 0.5 * i / STEPS - 0.5;
      rise[i] = Math.sqrt(0.62 - 0.48 * Math.abs(t) + 0.38 * StrictMath.cos(2 * Math.PI * t));
    }
    return rise;
  }

  private static double riseCentroid() {
    double moment = 0;
    double area = 0;
    for (int i = 0; i < STEPS; i++) {
      double height = RISE[i] + RISE[i + 1];
      moment += height * (i + 0.5) / STEPS;
      area += height;
    }
    return moment / area;
  }
}
