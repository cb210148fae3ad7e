package org.texturelab.texture;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Require;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.Stereo;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.events.EventBlend;

/** The edits of a texture, each of which keeps its statistics, spectrum and events in step. */
final class Revisions {

  private Revisions() {}

  /** For one channel. */
  static Target withResidual(Target channel, ResidualModel residual) {
    // The spectrogram's classes would bring the old spectrum back.
    return new Target(
        Edits.withoutSpectrogram(channel.statistics()),
        Objects.requireNonNull(residual),
        Optional.empty(),
        channel.level());
  }

  /** For one channel. */
  static Target faster(Target channel, double factor) {
    return withoutEvents(channel.edited(Edits.faster(channel.statistics(), factor)))
        .withEvents(channel.events().map(found -> EventBlend.faster(found, factor)));
  }

  /** For one channel. */
  static Target withNoiseMarginals(Target channel) {
    Statistics own = channel.statistics();
    Statistics noise =
        Edits.equalize(Statistics.ofPinkNoise(own.settings()), own.values(Statistic.POWER));
    return withoutEvents(
        withValues(
            channel,
            values(
                noise,
                Statistic.VARIANCE,
                Statistic.SKEW,
                Statistic.KURTOSIS,
                Statistic.HISTOGRAM)));
  }

  private static Target withoutEvents(Target channel) {
    return new Target(
        channel.statistics(), channel.residual(), channel.fineSpectrum(), channel.level());
  }

  static Map<Statistic, double[]> values(Statistics statistics, Statistic... classes) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    Arrays.stream(classes).forEach(each -> values.put(each, statistics.values(each)));
    return values;
  }

  /** With those of the values that are of one channel. The powers are the left one's. */
  static Target withValues(Target target, Map<Statistic, double[]> values) {
    var own = new TreeMap<>(values);
    own.keySet().removeIf(Statistic::isBetweenChannels);
    Target left = replaced(target, own);
    return target.eachSide(
        (channel, side) -> side == 0 ? left : replaced(channel, forRight(target, left, own)));
  }

  /** The right channel goes through the filter that the left one went through. */
  private static Map<Statistic, double[]> forRight(
      Target before, Target after, Map<Statistic, double[]> values) {
    double[] powers = before.asStereo().right().statistics().values(Statistic.POWER);
    double[] from = before.statistics().values(Statistic.POWER);
    double[] to = after.statistics().values(Statistic.POWER);
    Arrays.setAll(
        powers, band -> to[band] * (powers[band] + WorkArea.TINY) / (from[band] + WorkArea.TINY));
    var right = new TreeMap<>(values);
    right.replace(Statistic.POWER, powers);
    return right;
  }

  private static Target replaced(Target channel, Map<Statistic, double[]> values) {
    Statistics changed = channel.statistics();
    var others = new TreeMap<>(values);
    if (others.remove(Statistic.POWER) != null) {
      double[] powers = Edits.replace(changed, values).values(Statistic.POWER);
      Require.positive("The sum of the subband powers", Vectors.sum(powers));
      changed = Edits.equalize(changed, powers);
    }
    changed = Edits.replace(changed, others);
    return channel.edited(
        Collections.disjoint(others.keySet(), Statistic.ofThePapers())
            ? changed
            : Edits.withoutDetail(changed, others.keySet()));
  }

  /**
   * With those of the values that are between channels. A mono target stays so if they are its own.
   */
  static Target withBetween(Target target, Map<Statistic, double[]> values) {
    Statistics present = target.withBetween(0);
    var changes = new TreeMap<>(values);
    changes
        .entrySet()
        .removeIf(
            each ->
                !each.getKey().isBetweenChannels()
                    || Arrays.equals(each.getValue(), present.values(each.getKey())));
    if (changes.isEmpty()) {
      return target;
    }
    Statistics changed =
        present.plus(Statistics.ofValues(present.settings(), changes).measurements());
    Target stereo = target.beside(Stereo.of(target.asStereo().right(), changed::values));
    return changes.containsKey(Statistic.BALANCE)
        ? stereo.withBalance(changed.values(Statistic.BALANCE))
        : stereo;
  }
}
