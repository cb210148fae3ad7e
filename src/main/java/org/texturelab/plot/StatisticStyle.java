package org.texturelab.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.further.Crackle;
import org.texturelab.statistics.internal.further.TypicalSpectrum;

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

  private static final Map<StatisticClass, StatisticStyle> KNOWN =
      Map.ofEntries(
          Map.entry(Statistic.POWER, curve(Axis.linear("Power (dB)"), Decibels::ofPower)),
          Map.entry(Statistic.MEAN, curve(Axis.linear("Mean"))),
          Map.entry(Statistic.VARIANCE, curve(Axis.log("Variance / mean²"))),
          Map.entry(Statistic.SKEW, curve(Axis.linear("Skew"))),
          Map.entry(Statistic.KURTOSIS, curve(Axis.log("Kurtosis"))),
          Map.entry(Statistic.C, CORRELATION),
          Map.entry(
              Statistic.MODULATION,
              new StatisticStyle(
                  Axis.linear("dB re pink noise").range(-15, 15),
                  Against.NOISE_SUBTRACTED,
                  true,
                  Decibels::ofPower)),
          Map.entry(Statistic.C1, CORRELATION),
          // C2 is of analytic signals but normalized by real ones, so it can pass ±1.
          Map.entry(Statistic.C2, signedMap(Axis.linear("C2"))),
          Map.entry(Statistic.ASYMMETRY, signedMap(Axis.linear("Asymmetry").range(-1, 1))),
          Map.entry(
              Statistic.SPECTROTEMPORAL,
              new StatisticStyle(
                  Axis.linear("Magnitude (dB)"), Against.NOTHING, false, Decibels::ofAmplitude)),
          Map.entry(
              Statistic.PITCH,
              curve(Axis.linear("Harmonics over gaps (dB)"), Decibels::ofAmplitude)),
          Map.entry(Statistic.COHERENCE, alone(Axis.linear("Real part").range(-1.05, 1.05))),
          Map.entry(Statistic.BALANCE, alone(Axis.linear("Left over right (dB)"))),
          Map.entry(
              Statistic.CHANNEL_CORRELATION,
              alone(Axis.linear("Correlation of envelopes").range(-1.05, 1.05))),
          Map.entry(Statistic.RHYTHM, curve(Axis.linear("Onset autocorrelation"))),
          Map.entry(
              Statistic.TYPICAL_SPECTRUM,
              curve(Axis.linear("Level (dB)"), TypicalSpectrum::decibels)),
          Map.entry(
              Statistic.CRACKLE,
              curve(
                  Axis.linear(
                      "Norm / RMS, above " + Numbers.brief(Crackle.EDGE_HZ / 1000) + " kHz"))));

  /** A class that is not listed has its values drawn as they are. */
  static StatisticStyle of(StatisticClass statistic, List<Statistics> all) {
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

  /** For means by band or by rate, which have no noise to compare with and no fixed range. */
  static StatisticStyle inTables(StatisticClass statistic) {
    StatisticStyle known = KNOWN.get(statistic);
    return known != null && known.noise == Against.NOISE_BESIDE
        ? known
        : statistic == Statistic.MODULATION
            ? curve(Axis.linear("Modulation power (dB)"), Decibels::ofPower)
            : alone(Axis.linear(title(statistic)));
  }

  /** Our label with a capital, or the user's as it is. */
  static String title(StatisticClass statistic) {
    String label = statistic.label();
    return statistic instanceof Statistic
        ? Character.toUpperCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  private static StatisticStyle curve(Axis axis) {
    return curve(axis, value -> value);
  }

  private static StatisticStyle curve(Axis axis, DoubleUnaryOperator shown) {
    return new StatisticStyle(axis, Against.NOISE_BESIDE, false, shown);
  }

  private static StatisticStyle alone(Axis axis) {
    return new StatisticStyle(axis, Against.NOTHING, false, value -> value);
  }

  private static StatisticStyle signedMap(Axis axis) {
    return new StatisticStyle(axis, Against.NOTHING, true, value -> value);
  }

  /** What is drawn for each of a class's values, in their order. */
  double[] values(StatisticClass statistic, Statistics statistics) {
    double[] values =
        Arrays.stream(StatisticViews.values(statistic, statistics)).map(shown).toArray();
    if (noise == Against.NOISE_SUBTRACTED) {
      double[] reference = Statistics.ofPinkNoise(statistics.settings()).values(statistic);
      Arrays.setAll(values, i -> values[i] - shown.applyAsDouble(reference[i]));
    }
    return values;
  }
}
