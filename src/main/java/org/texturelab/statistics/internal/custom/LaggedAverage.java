package org.texturelab.statistics.internal.custom;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** In each band, the time average of a user's function of the envelope a lag before, and now. */
public final class LaggedAverage extends CustomDefinition {
  /**
   * Derivatives are central differences over this share of the envelope's σ to each side. A step so
   * wide also sees a threshold, whose true derivative is zero nearly everywhere.
   */
  private static final double STEP = 0.2;

  /** Downsampling lets an envelope ring below zero. A function that fails there is given this. */
  private static final double LEAST_ENVELOPE = 1e-4;

  private final double seconds;
  private final DoubleBinaryOperator function;

  /** The average of a function at a lag in seconds. */
  public LaggedAverage(String name, double seconds, DoubleBinaryOperator function) {
    super(name);
    this.seconds = seconds;
    this.function = function;
  }

  @Override
  public double levelExponent(ModelSettings settings) {
    return degree() * settings.compression() / 2;
  }

  /**
   * The k for which doubling both arguments multiplies the function by 2^k, or 0 if there is none.
   */
  private double degree() {
    double[][] points = {{0.05, 0.11}, {0.13, 0.04}, {0.02, 0.03}, {0.21, 0.17}};
    double[] degrees;
    try {
      degrees =
          Arrays.stream(points)
              .mapToDouble(
                  p ->
                      function.applyAsDouble(2 * p[0], 2 * p[1])
                          / function.applyAsDouble(p[0], p[1]))
              .filter(ratio -> !Double.isNaN(ratio))
              .map(ratio -> StrictMath.log(ratio) / StrictMath.log(2))
              .toArray();
    } catch (RuntimeException outsideItsDomain) {
      return 0;
    }
    return degrees.length > 0
            && Arrays.stream(degrees).allMatch(k -> Math.abs(k - degrees[0]) < 1e-9)
        ? degrees[0]
        : 0;
  }

  /** On a straight line, once both ends have been brought to the blend's envelope means. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double[] means = Measurements.geometric(a.get(Keys.MEAN), b.get(Keys.MEAN), amount);
    return Vectors.between(atMeans(a, means), atMeans(b, means), amount);
  }

  private double[] atMeans(Measurements end, double[] means) {
    double degree = degree();
    double[] values = end.copy(this);
    double[] own = end.get(Keys.MEAN);
    Arrays.setAll(
        values,
        band -> values[band] * StrictMath.pow(means[band] / (own[band] + WorkArea.TINY), degree));
    return values;
  }

  private double apply(double before, double now) {
    double value;
    try {
      value = function.applyAsDouble(before, now);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw failure(e, at(before, now));
    }
    if (Math.abs(value) <= ValueRange.ANY.greatest()) {
      return value;
    }
    if (Math.min(before, now) < LEAST_ENVELOPE) {
      return apply(Math.max(before, LEAST_ENVELOPE), Math.max(now, LEAST_ENVELOPE));
    }
    throw fault(
        "is "
            + value
            + at(before, now)
            + ". Its function must give a number within ±1e12 for any two envelope values.");
  }

  private static String at(double before, double now) {
    return " at before = "
        + Numbers.significant(before, 4)
        + ", now = "
        + Numbers.significant(now, 4);
  }

  @Override
  public double lag() {
    return seconds;
  }

  @Override
  public Meter meter(WorkArea space) {
    int lag = seconds == 0 ? 0 : (int) Math.max(1, Math.round(seconds * space.grid.frameRate()));
    int frames = space.frames;
    if (lag >= frames) {
      throw fault(
          "has a lag of "
              + Numbers.brief(seconds)
              + " s, so the sound must last longer than that.");
    }
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        double[] centred = space.centred[band];
        double mean = space.means[band];
        double sum = 0;
        for (int t = lag; t < frames; t++) {
          sum += apply(mean + centred[t - lag], mean + centred[t]);
        }
        values[band] = sum / (frames - lag);
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double[] centred = space.centred[band];
        double[] gradient = space.timeGradients[band];
        double step = STEP * Math.sqrt(space.variances[band]);
        double factor = derivatives[band] * frames / (frames - lag) / (2 * step);
        for (int t = lag; t < frames; t++) {
          double before = space.means[band] + centred[t - lag];
          double now = space.means[band] + centred[t];
          if (lag == 0) {
            gradient[t] += factor * (apply(now + step, now + step) - apply(now - step, now - step));
          } else {
            gradient[t - lag] += factor * (apply(before + step, now) - apply(before - step, now));
            gradient[t] += factor * (apply(before, now + step) - apply(before, now - step));
          }
        }
      }
    };
  }
}
