package org.texturelab.statistics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;

/**
 * New statistics from old. Every result is one that a sound can have, as far as each class can
 * tell. {@code Texture} offers all of this, together with the spectrum and the level.
 *
 * @hidden internal
 */
public final class Edits {
  private static final double STRICT_BEAT = 0.7;

  private Edits() {}

  /** Every value on a straight line between the two (Saulnier, 2013, section 5.1). */
  public static Statistics linear(Statistics a, Statistics b, double amount) {
    return combine(a, b, statistic -> Vectors.between(a.raw(statistic), b.raw(statistic), amount));
  }

  /** Each class blended in its own way, so that rates meet and levels are blended in dB. */
  public static Statistics moving(Statistics a, Statistics b, double amount) {
    return combine(a, b, statistic -> statistic.definition().blend(a, b, amount, statistic));
  }

  private static Statistics combine(
      Statistics a, Statistics b, Function<Statistic, double[]> blend) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    a.classes().stream().filter(b.classes()::contains).forEach(s -> values.put(s, blend.apply(s)));
    return constrained(a, values);
  }

  /** The statistics of the same events at this many times their rate. */
  public static Statistics faster(Statistics statistics, double factor) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    statistics.classes().forEach(s -> values.put(s, s.definition().faster(statistics, factor, s)));
    return constrained(statistics, values);
  }

  /** The statistics with their beat moved to the nearest whole number of beats in a grid's loop. */
  public static Statistics looped(Statistics statistics, Beat beat, Grid grid) {
    double lags = beat.seconds() * Rhythm.lagRate(grid.settings());
    double factor = lags * beat.countIn(grid.seconds()) / grid.frames();
    // A loose beat can take up the change unevenly, and so keep more of its tempo from one beat to
    // the next.
    double strictness = Math.min(1, beat.strength() / STRICT_BEAT);
    return replace(
        statistics,
        Map.of(
            Statistic.RHYTHM,
            new Rhythm().faster(statistics, StrictMath.pow(factor, strictness), Statistic.RHYTHM)));
  }

  /** The statistics with some classes replaced, each brought into its range. */
  public static Statistics replace(Statistics statistics, Map<Statistic, double[]> changes) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    statistics.classes().forEach(s -> values.put(s, statistics.values(s)));
    changes.forEach(
        (s, changed) -> values.put(s, Statistics.checked(s, statistics.settings(), changed)));
    return constrained(statistics, values);
  }

  /**
   * The statistics after a filter that gives the bands powers in these proportions. The classes
   * that depend on a band's level follow.
   */
  public static Statistics equalize(Statistics statistics, double[] powers) {
    double[] present = statistics.raw(Statistic.POWER);
    double scale = Grid.RMS * Grid.RMS / Vectors.sum(powers);
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    double[] gains = new double[powers.length];
    Arrays.setAll(
        gains,
        band ->
            Math.max(scale * powers[band], Workspace.TINY)
                / Math.max(present[band], Workspace.TINY));
    statistics.classes().forEach(s -> values.put(s, s.definition().filtered(statistics, gains, s)));
    return constrained(statistics, values);
  }

  private static Statistics constrained(Statistics like, Map<Statistic, double[]> values) {
    var result = new Statistics(like.name(), like.settings(), values);
    values.forEach((statistic, row) -> statistic.definition().constrain(row, result));
    return result;
  }

  /** In place. */
  static void clamp(double[] values, double least, double greatest) {
    Arrays.setAll(values, i -> Math.min(greatest, Math.max(least, values[i])));
  }

  /** A blend in the logarithm, of values that are above zero or near enough. */
  static double[] geometric(double[] a, double[] b, double amount) {
    double[] blend = new double[a.length];
    double floor = 1e-12 * Math.max(Vectors.peak(a), Vectors.peak(b)) + Workspace.TINY;
    Arrays.setAll(
        blend,
        i ->
            StrictMath.pow(Math.max(a[i], floor), 1 - amount)
                * StrictMath.pow(Math.max(b[i], floor), amount));
    return blend;
  }
}
