package org.texturelab.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Decibels;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/**
 * How the values of one class of statistic are drawn.
 *
 * @param axis their axis, or their colour bar
 * @param noise what pink noise's values are used for
 * @param signed whether colours diverge from zero
 * @param shown from a value to what is drawn
 */
record StatisticStyle(Axis axis, Against noise, boolean signed, DoubleUnaryOperator shown) {
  enum Against {
    NOTHING,
    NOISE_BESIDE,
    NOISE_SUBTRACTED
  }

  private static final StatisticStyle CORRELATION =
      signedMap(Axis.linear("Correlation").range(-1, 1));

  private static final Map<Statistic, StatisticStyle> KNOWN =
      Map.of(
          Statistic.POWER,
          new StatisticStyle(
              Axis.linear("Power (dB)"), Against.NOISE_BESIDE, false, Decibels::ofPower),
          Statistic.MEAN,
          marginal(Axis.linear("Mean")),
          Statistic.VARIANCE,
          marginal(Axis.log("Variance / mean²")),
          Statistic.SKEW,
          marginal(Axis.linear("Skew")),
          Statistic.KURTOSIS,
          marginal(Axis.log("Kurtosis")),
          Statistic.C,
          CORRELATION,
          Statistic.MODULATION,
          new StatisticStyle(
              Axis.linear("dB re pink noise").range(-15, 15),
              Against.NOISE_SUBTRACTED,
              true,
              Decibels::ofPower),
          Statistic.C1,
          CORRELATION,
          // C2 is of analytic signals but normalized by real ones, so it can pass ±1.
          Statistic.C2,
          signedMap(Axis.linear("C2")));

  /** A class that is not listed has its values drawn as they are. */
  static StatisticStyle of(Statistic statistic, List<Statistics> all) {
    StatisticStyle known = KNOWN.get(statistic);
    if (known != null) {
      return known;
    }
    boolean signed =
        all.stream()
            .flatMapToDouble(one -> Arrays.stream(one.values(statistic)))
            .anyMatch(v -> v < 0);
    return new StatisticStyle(
        Axis.linear(title(statistic)), Against.NOTHING, signed, value -> value);
  }

  /** The class's label, with a capital. */
  static String title(Statistic statistic) {
    String label = statistic.label();
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }

  private static StatisticStyle marginal(Axis axis) {
    return new StatisticStyle(axis, Against.NOISE_BESIDE, false, value -> value);
  }

  private static StatisticStyle signedMap(Axis axis) {
    return new StatisticStyle(axis, Against.NOTHING, true, value -> value);
  }

  /** What is drawn for each of a class's values, in their order. */
  double[] values(Statistic statistic, Statistics statistics) {
    double[] values = Arrays.stream(statistics.values(statistic)).map(shown).toArray();
    if (noise == Against.NOISE_SUBTRACTED) {
      double[] reference = Statistics.ofPinkNoise(statistics.settings()).values(statistic);
      Arrays.setAll(values, i -> values[i] - shown.applyAsDouble(reference[i]));
    }
    return values;
  }
}
