package org.texturelab.statistics;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;

/** σ²/μ² of each envelope (M2). */
final class Variance implements Definition {
  @Override
  public boolean needsMovement() {
    return false; // it is what keeps a steady band steady
  }

  /** Blends σ/μ, as blending the quantiles does. */
  @Override
  public double[] blend(Statistics a, Statistics b, double amount, Statistic self) {
    double[] roots =
        Vectors.between(
            Arrays.stream(a.raw(self)).map(Math::sqrt).toArray(),
            Arrays.stream(b.raw(self)).map(Math::sqrt).toArray(),
            amount);
    return Arrays.stream(roots).map(root -> root * root).toArray();
  }

  @Override
  public Bounds bounds() {
    return Bounds.NOT_NEGATIVE;
  }

  @Override
  public void constrain(double[] values, Statistics all) {
    Edits.clamp(values, Workspace.TINY, Double.MAX_VALUE);
  }

  @Override
  public double[] pool(Pool pool, Statistic self) {
    return pool.each(
        self, band -> pool.variance(band) / (pool.mean(band) * pool.mean(band) + Workspace.TINY));
  }

  @Override
  public Meter meter(Workspace space) {
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        values[band] = space.variances[band] / squaredMean(band);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double byVariance = derivatives[band] / squaredMean(band);
        space.addVarianceSlope(band, byVariance);
        space.spectrumSlopes[band][0] -= 2 * byVariance * values[band] * space.means[band];
      }

      private double squaredMean(int band) {
        return space.means[band] * space.means[band] + Workspace.TINY;
      }
    };
  }
}
