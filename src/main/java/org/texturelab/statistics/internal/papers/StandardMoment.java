package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The mean of z³ (skew, M3) or of z⁴ (kurtosis, M4), where z = (s − μ)/σ for an envelope s. */
public record StandardMoment(int order) implements Definition {

  @Override
  public String key() {
    return order == 3 ? Keys.SKEW : Keys.KURTOSIS;
  }

  /** No distribution has a kurtosis under skew² + 1. */
  @Override
  public ValueRange bounds() {
    return order == 4 ? ValueRange.NOT_NEGATIVE : ValueRange.ANY;
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    if (order == 4) {
      double[] skew = all.get(Keys.SKEW);
      Arrays.setAll(values, band -> Math.max(values[band], skew[band] * skew[band] + 1));
    }
  }

  /** Each block's moments are moved to the mean of the whole, by the binomial theorem. */
  @Override
  public double[] pool(Pool pool) {
    return pool.each(
        this,
        band ->
            pool.average(part -> momentAbout(pool.mean(band), part, band))
                / StrictMath.pow(pool.variance(band), order / 2.0));
  }

  private double momentAbout(double centre, Pool.Part part, int band) {
    double shift = part.mean(band) - centre;
    double second = part.variance(band);
    double third = part.value(Keys.SKEW, band) * second * Math.sqrt(second);
    if (order == 3) {
      return third + shift * (3 * second + shift * shift);
    }
    double fourth = part.value(Keys.KURTOSIS, band) * second * second;
    return fourth + shift * (4 * third + shift * (6 * second + shift * shift));
  }

  @Override
  public Meter meter(WorkArea space) {
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        double scale = 1 / Math.sqrt(space.variances[band]);
        double[] centred = space.centred[band];
        double sum = 0;
        for (int t = 0; t < centred.length; t++) {
          double z = scale * centred[t];
          sum += space.window[t] * z * oneLower(z);
        }
        values[band] = sum;
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double scale = 1 / Math.sqrt(space.variances[band]);
        double factor = derivatives[band] * order * scale;
        double moment = values[band];
        double[] centred = space.centred[band];
        double[] slope = space.timeSlopes[band];
        double sum = 0;
        for (int t = 0; t < centred.length; t++) {
          double z = scale * centred[t];
          sum += oneLower(z);
          slope[t] += factor * (oneLower(z) - moment * z);
        }
        space.spectrumSlopes[band][0] -= factor * sum / centred.length; // through μ
      }
    };
  }

  private double oneLower(double z) {
    return order == 3 ? z * z : z * z * z;
  }
}
