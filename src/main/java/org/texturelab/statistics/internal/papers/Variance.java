package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.Set;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** σ²/μ² of each envelope (M2). */
public final class Variance extends Definition {

  /** It counts in a steady band too, since it is what keeps that steady. */
  public Variance() {
    super(
        new Traits(
            Keys.VARIANCE,
            Input.ENVELOPES,
            1,
            0,
            new ValueRange(WorkArea.TINY, 1e12),
            Measurements.STEADY_VARIANCE,
            Set.of()));
  }

  /** Blends σ/μ, as blending the quantiles does. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double[] roots =
        Vectors.between(
            Arrays.stream(a.get(this)).map(Math::sqrt).toArray(),
            Arrays.stream(b.get(this)).map(Math::sqrt).toArray(),
            amount);
    return Arrays.stream(roots).map(root -> root * Math.abs(root)).toArray();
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
        space.addVarianceGradient(band, byVariance);
        space.spectrumGradients[band][0] -= 2 * byVariance * values[band] * space.means[band];
      }

      private double squaredMean(int band) {
        return space.means[band] * space.means[band] + WorkArea.TINY;
      }
    };
  }
}
