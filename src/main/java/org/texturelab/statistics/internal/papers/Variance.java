package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** σ²/μ² of each envelope (M2). */
public final class Variance implements Definition {

  @Override
  public String key() {
    return Keys.VARIANCE;
  }

  @Override
  public boolean needsMovement() {
    return false; // it is what keeps a steady band steady
  }

  @Override
  public double negligible() {
    return Measurements.STEADY_VARIANCE;
  }

  /** Blends σ/μ, as blending the quantiles does. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double[] roots =
        Vectors.between(
            Arrays.stream(a.get(this)).map(Math::sqrt).toArray(),
            Arrays.stream(b.get(this)).map(Math::sqrt).toArray(),
            amount);
    return Arrays.stream(roots).map(root -> root * root).toArray();
  }

  @Override
  public ValueRange bounds() {
    return ValueRange.NOT_NEGATIVE;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    ValueRange.clamp(values, WorkArea.TINY, Double.MAX_VALUE);
  }

  @Override
  public double[] pool(Pool pool) {
    return pool.each(
        this, band -> pool.variance(band) / (pool.mean(band) * pool.mean(band) + WorkArea.TINY));
  }

  @Override
  public Meter meter(WorkArea space) {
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
        return space.means[band] * space.means[band] + WorkArea.TINY;
      }
    };
  }
}
