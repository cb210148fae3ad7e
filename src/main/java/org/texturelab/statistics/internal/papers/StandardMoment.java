package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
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

/** The mean of z³ (skew, M3) or of z⁴ (kurtosis, M4), where z = (s − μ)/σ for an envelope s. */
public final class StandardMoment extends Definition {

  private final int order;

  public StandardMoment(int order) {
    super(
        new Traits(
            order == 3 ? Keys.SKEW : Keys.KURTOSIS,
            Input.MOVEMENT,
            1,
            0,
            order == 3 ? ValueRange.ANY : ValueRange.NOT_NEGATIVE));
    this.order = order;
  }

  /** No distribution has a kurtosis under skew² + 1. */
  @Override
  public void constrain(double[] values, Measurements all) {
    if (order == 4) {
      double[] skew = all.get(Keys.SKEW);
      Arrays.setAll(values, band -> Math.max(values[band], skew[band] * skew[band] + 1));
    }
  }

  /**
   * An envelope that is high for a share d of the time has a skew of (1 − 2d) / √(d(1 − d)), and a
   * kurtosis of skew² + 1. Events at a rate in between are on for a share in between, so d is what
   * is blended. A skew on a straight line would ask for events of unequal strength.
   */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    if (amount < 0 || amount > 1) { // a duty could pass 1
      return super.blend(a, b, amount);
    }
    double[] blend = duties(a, b, amount);
    for (int band = 0; band < blend.length; band++) {
      double skew = (1 - 2 * blend[band]) / Math.sqrt(blend[band] * (1 - blend[band]));
      blend[band] =
          order == 3
              ? skew
              : skew * skew + (1 - amount) * excess(a, band) + amount * excess(b, band);
    }
    return blend;
  }

  private double excess(Measurements statistics, int band) {
    double skew = statistics.get(Keys.SKEW)[band];
    return statistics.get(this)[band] - skew * skew;
  }

  /** The share of the time for which each band of a blend is high. */
  static double[] duties(Measurements a, Measurements b, double amount) {
    return Measurements.geometric(duties(a), duties(b), amount);
  }

  static double[] duties(Measurements statistics) {
    return Arrays.stream(statistics.get(Keys.SKEW))
        .map(
            skew -> Math.max(1e-9, Math.min(1 - 1e-9, (1 - skew / Math.sqrt(4 + skew * skew)) / 2)))
        .toArray();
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
    // The windowed mean of the centred envelope to one power less than the order.
    double[] lower = new double[space.grid.bands()];
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        double[] centred = space.centred[band];
        double[] weighted = space.scratch[band];
        WorkArea.multiply(space.window, centred, weighted);
        for (int power = 1; power < order - 1; power++) {
          lower[band] = space.solving && power == order - 2 ? Vectors.dot(centred, weighted) : 0;
          WorkArea.multiply(centred, weighted, weighted);
        }
        values[band] = Vectors.dot(centred, weighted) / sigmaToTheOrder(space.variances[band]);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double variance = space.variances[band];
        double factor = derivatives[band] * order / sigmaToTheOrder(variance);
        double linear = -derivatives[band] * order * values[band] / variance;
        addCubic(
            space.timeGradients[band],
            space.centred[band],
            linear,
            order == 3 ? factor : 0,
            order == 4 ? factor : 0);
        space.spectrumGradients[band][0] -= factor * lower[band]; // through μ
      }
    };
  }

  private double sigmaToTheOrder(double variance) {
    return variance * (order == 3 ? Math.sqrt(variance) : variance);
  }

  private static void addCubic(
      double[] sum, double[] x, double first, double second, double third) {
    for (int t = 0; t < x.length; t++) {
      sum[t] += x[t] * (first + x[t] * (second + x[t] * third));
    }
  }
}
