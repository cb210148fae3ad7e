package org.texturelab.explore;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/**
 * The differences between two sounds in one class, on a scale where chance moves large and small
 * values about equally: logarithms for what is positive, and Fisher's z for correlations.
 */
final class Gaps {
  /** A band 30 dB below the loudest has half the weight. */
  private static final double HALF_AUDIBLE = 1e-3;

  // Floors keep the logarithm of next to nothing from deciding a distance.
  private static final double POWER_FLOOR = 1e-5;
  private static final double MEAN_FLOOR = 1e-2;
  private static final double STEADY_VARIANCE = 0.02 * 0.02;
  private static final double MODULATION_FLOOR = 1e-4;
  private static final double GREATEST_CORRELATION = 0.99;

  private Gaps() {}

  /**
   * The mean squared difference at each modulation rate, or one for a class without rates. It is
   * over the imposed values, with each band weighted by how audible it is in either sound.
   */
  static double[] byRate(Statistic statistic, Statistics a, Statistics b) {
    double[] first = stabilized(statistic, a);
    double[] second = stabilized(statistic, b);
    double[] audibility = audibility(a);
    Vectors.addScaled(audibility, 1, audibility(b));
    int rates = 1;
    int stride = first.length;
    for (Dimension dimension : a.dimensions(statistic)) {
      stride /= dimension.size();
      if (dimension.name().equals("rate_hz")) {
        rates = dimension.size();
        break;
      }
    }
    boolean[] imposed = a.imposed(statistic);
    int width = first.length / audibility.length;
    double[] squares = new double[rates];
    double[] weights = new double[rates];
    for (int i = 0; i < first.length; i++) {
      if (imposed[i]) {
        int rate = i / stride % rates;
        double gap = first[i] - second[i];
        squares[rate] += audibility[i / width] * gap * gap;
        weights[rate] += audibility[i / width];
      }
    }
    Arrays.setAll(squares, rate -> weights[rate] > 0 ? squares[rate] / weights[rate] : 0);
    return squares;
  }

  private static double[] audibility(Statistics statistics) {
    double[] powers = statistics.values(Statistic.POWER);
    double half = HALF_AUDIBLE * Vectors.peak(powers);
    return Arrays.stream(powers).map(power -> power / (power + half)).toArray();
  }

  private static double[] stabilized(Statistic statistic, Statistics statistics) {
    double[] values = statistics.values(statistic);
    DoubleUnaryOperator scale =
        switch (statistic) {
          case POWER -> logAbove(POWER_FLOOR * Vectors.peak(values));
          case MEAN -> logAbove(MEAN_FLOOR * Vectors.peak(values));
          case VARIANCE -> logAbove(STEADY_VARIANCE);
          case SKEW -> skew -> StrictMath.log(skew + Math.sqrt(skew * skew + 1)); // asinh
          case KURTOSIS -> kurtosis -> StrictMath.log(Math.max(1, kurtosis));
          case MODULATION -> logAbove(MODULATION_FLOOR);
          case C, C1 -> Gaps::fisher;
          default -> DoubleUnaryOperator.identity();
        };
    return Arrays.stream(values).map(scale).toArray();
  }

  private static DoubleUnaryOperator logAbove(double floor) {
    return value -> StrictMath.log(Math.max(0, value) + floor);
  }

  private static double fisher(double correlation) {
    double r = Math.max(-GREATEST_CORRELATION, Math.min(GREATEST_CORRELATION, correlation));
    return StrictMath.log((1 + r) / (1 - r)) / 2;
  }
}
