package org.texturelab.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.internal.custom.SavedValues;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.statistics.internal.further.Relevance;
import org.texturelab.statistics.internal.further.Rhythm;

/**
 * New statistics from old. Every result is one that a sound can have, as far as each class can
 * tell. {@code Texture} offers all of this, together with the spectrum and the level.
 *
 * @hidden internal
 */
public final class Edits {
  private static final double STRICT_BEAT = 0.7;

  /** A limit that moves a class by less than this many dB goes unremarked. */
  private static final double UNMOVED_SNR = 30;

  private Edits() {}

  /** Every value on a straight line between the two (Saulnier, 2013, section 5.1). */
  public static Statistics linear(Statistics a, Statistics b, double amount) {
    return combine(
            a,
            b,
            amount,
            each -> Vectors.between(a.measurements().get(each), b.measurements().get(each), amount))
        .with(Relevance.NONE);
  }

  /** Each class blended in its own way, so that rates meet and levels are blended in dB. */
  public static Statistics moving(Statistics a, Statistics b, double amount) {
    return combine(a, b, amount, each -> each.blend(a.measurements(), b.measurements(), amount))
        .with(a.relevance().blend(b.relevance()));
  }

  private static Statistics combine(
      Statistics a, Statistics b, double amount, Function<Definition, double[]> blend) {
    // Where one end has lost a user's function in a file, the other may still have it.
    List<Definition> common =
        a.measurements().definitions().stream()
            .flatMap(
                first ->
                    b.measurements().definitions().stream()
                        .filter(second -> second.key().equals(first.key()))
                        .map(second -> first instanceof SavedValues ? second : first))
            .toList();
    for (CustomStatistic own : a.custom()) {
      if (b.custom().contains(own) && a.values(own).length != b.values(own).length) {
        throw new TextureLabException(
            a.name()
                + " and "
                + b.name()
                + " hold different statistics called "
                + own
                + ". Measure both with the same one.");
      }
    }
    var asked = new Measurements(a.settings(), common, blend);
    Statistics used = constrained(a.name(), asked.map(asked::copy));
    if (amount < 0 || amount > 1) {
      List<String> limited =
          Statistic.ofThePapers().stream()
              .filter(
                  each ->
                      asked.has(each.key())
                          && used.measurements().snr(each.definition(), asked) < UNMOVED_SNR)
              .map(Statistic::label)
              .toList();
      if (!limited.isEmpty()) {
        Host.current()
            .note(
                "At an amount of "
                    + Numbers.brief(amount)
                    + " from "
                    + a.name()
                    + " to "
                    + b.name()
                    + ", no sound has the values of "
                    + String.join(", ", limited)
                    + ", so the nearest are used.");
      }
    }
    return used;
  }

  /** The statistics of the same events at this many times their rate. */
  public static Statistics faster(Statistics statistics, double factor) {
    return after(
        Aspect.RATE, changed(statistics, each -> each.faster(statistics.measurements(), factor)));
  }

  /**
   * For statistics whose envelopes were edited: what depends on those is stale, unless edited too.
   */
  public static Statistics withoutDetail(Statistics statistics, Set<Statistic> edited) {
    return set(edited, after(Aspect.ENVELOPES, statistics));
  }

  /** For statistics whose residual was replaced: the classes of the spectrogram are stale. */
  public static Statistics withoutSpectrogram(Statistics statistics) {
    return after(Aspect.RESIDUAL, statistics);
  }

  private static Statistics after(Aspect changed, Statistics statistics) {
    return statistics.with(
        statistics.relevance().after(changed, statistics.measurements().definitions()));
  }

  private static Statistics set(Set<Statistic> classes, Statistics statistics) {
    return statistics.with(
        statistics.relevance().afterSetting(classes.stream().map(Statistic::key).toList()));
  }

  /** The statistics with their beat moved to the nearest whole number of beats in a grid's loop. */
  public static Statistics looped(Statistics statistics, Beat beat, Grid grid) {
    double lags = beat.seconds() * Rhythm.lagRate(grid.settings());
    double factor = lags * beat.countIn(grid.seconds()) / grid.frames();
    // A loose beat can take up the change unevenly, and so keep more of its tempo from one beat to
    // the next.
    double strictness = Math.min(1, beat.strength() / STRICT_BEAT);
    double speed = StrictMath.pow(factor, strictness);
    Measurements all = statistics.measurements();
    return changed(
        statistics, each -> each instanceof Rhythm ? each.faster(all, speed) : all.copy(each));
  }

  /**
   * The statistics with some classes replaced, each by the nearest values that a sound can have.
   */
  public static Statistics replace(Statistics statistics, Map<Statistic, double[]> changes) {
    Statistics all =
        statistics
            .plus(Statistics.ofValues(statistics.settings(), changes).measurements())
            .with(statistics.relevance());
    return set(changes.keySet(), changed(all, all.measurements()::copy));
  }

  /**
   * The statistics after a filter that gives the bands powers in these proportions. The classes
   * that depend on a band's level follow.
   */
  public static Statistics equalize(Statistics statistics, double[] powers) {
    return equalize(statistics, powers, Set.of());
  }

  /** The same, where some classes have that spectrum already and take only its level. */
  public static Statistics equalize(Statistics statistics, double[] powers, Set<Statistic> moved) {
    List<Definition> shaped = moved.stream().map(Statistic::definition).toList();
    double[] present = statistics.values(Statistic.POWER);
    double scale = Grid.RMS * Grid.RMS / Vectors.sum(powers);
    double[] gains = new double[powers.length];
    Arrays.setAll(
        gains,
        band ->
            Math.max(scale * powers[band], WorkArea.TINY) / Math.max(present[band], WorkArea.TINY));
    double[] flat = Arrays.stream(gains).map(gain -> scale).toArray();
    return changed(
        statistics,
        each -> each.filtered(statistics.measurements(), shaped.contains(each) ? flat : gains));
  }

  private static Statistics changed(Statistics statistics, Function<Definition, double[]> change) {
    return constrained(statistics.name(), statistics.measurements().map(change))
        .with(statistics.relevance());
  }

  /** Changes the arrays, which must be new ones. */
  private static Statistics constrained(String name, Measurements values) {
    values.definitions().forEach(each -> each.constrain(values.get(each), values));
    return new Statistics(name, values);
  }
}
