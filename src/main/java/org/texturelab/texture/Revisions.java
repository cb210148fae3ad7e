package org.texturelab.texture;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.Stereo;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.events.EventBlend;
import org.texturelab.synthesis.internal.problem.Start;

/** The edits of a texture. Each names what it changes, and {@link #after} does the rest. */
final class Revisions {
  /** A value that moves by a smaller share might read the same in a note's four digits. */
  private static final double UNMOVED = 1e-3;

  private Revisions() {}

  /**
   * The one rule, for one channel: a part that depends on what has changed follows if it can, and
   * otherwise goes. A class of statistics then keeps its values, but is stale.
   *
   * @param speed the factor on the rate of events
   */
  static Target after(Aspect changed, double speed, Target channel) {
    Statistics statistics = channel.statistics();
    // The fine spectrum depends on the residual alone. Strikes and the start depend on all, and
    // follow a rate.
    Start start = channel.start();
    boolean follow = changed == Aspect.RATE;
    return new Target(
        statistics.with(
            statistics.relevance().after(changed, statistics.measurements().definitions())),
        channel.residual(),
        channel.fineSpectrum().filter(fine -> changed != Aspect.RESIDUAL),
        channel.level(),
        channel.strikes().filter(found -> follow).map(found -> found.faster(speed)),
        follow
            ? new Start(
                start.noise(),
                start.states().faster(speed),
                start.events().map(found -> EventBlend.faster(found, speed)))
            : start.plain(),
        Optional.empty());
  }

  static Target withResidual(Target channel, ResidualModel residual) {
    var changed =
        new Target(
            channel.statistics(),
            Objects.requireNonNull(residual),
            channel.fineSpectrum(),
            channel.level());
    return after(Aspect.RESIDUAL, 1, changed.with(channel.start()));
  }

  static Target faster(Target channel, double factor) {
    return after(Aspect.RATE, factor, channel.restated(Edits.faster(channel.statistics(), factor)));
  }

  static Target withNoiseMarginals(Target channel) {
    Statistics own = channel.statistics();
    Statistics noise =
        Edits.equalize(Statistics.ofPinkNoise(own.settings()), own.values(Statistic.POWER));
    return withValues(
        channel,
        values(noise, Statistic.VARIANCE, Statistic.SKEW, Statistic.KURTOSIS, Statistic.HISTOGRAM));
  }

  static Map<Statistic, double[]> values(Statistics statistics, Statistic... classes) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    Arrays.stream(classes).forEach(each -> values.put(each, statistics.values(each)));
    return values;
  }

  /** Both channels take the values, and the filter that gives the left one its new powers. */
  static Target withValues(Target target, Map<Statistic, double[]> values) {
    var powers = changes(target.statistics(), values, Statistic.POWER::equals);
    Target filtered =
        powers.containsKey(Statistic.POWER)
            ? withPowers(target, powers.get(Statistic.POWER))
            : target;
    var others =
        changes(
            filtered.statistics(),
            values,
            each -> each != Statistic.POWER && !each.isBetweenChannels());
    return withBetween(
        others.isEmpty() ? filtered : filtered.eachChannel(channel -> replaced(channel, others)),
        values);
  }

  private static Target withPowers(Target target, double[] to) {
    Require.positive("The sum of the subband powers", Vectors.sum(to));
    double[] from = target.statistics().values(Statistic.POWER);
    return target.eachChannel(
        channel -> {
          double[] powers = channel.statistics().values(Statistic.POWER);
          Arrays.setAll(
              powers, k -> to[k] * ((powers[k] + WorkArea.TINY) / (from[k] + WorkArea.TINY)));
          return channel.edited(Edits.equalize(channel.statistics(), powers));
        });
  }

  private static Target replaced(Target channel, Map<Statistic, double[]> values) {
    boolean envelopes =
        values.keySet().stream().anyMatch(each -> each.compareTo(Statistic.HISTOGRAM) <= 0);
    Target rest = envelopes ? after(Aspect.ENVELOPES, 1, channel) : channel;
    return rest.restated(Edits.replace(rest.statistics(), values));
  }

  /** With those of the values that are between channels. They make a mono target stereo. */
  static Target withBetween(Target target, Map<Statistic, double[]> values) {
    Statistics present = target.withBetween(0);
    var changes = changes(present, values, Statistic::isBetweenChannels);
    if (changes.isEmpty()) {
      return target;
    }
    Statistics changed = Edits.replace(present, changes);
    Target stereo = target.beside(Stereo.of(target.asStereo().right(), changed::values));
    return changes.containsKey(Statistic.BALANCE)
        ? stereo.withBalance(changed.values(Statistic.BALANCE))
        : stereo;
  }

  /** Of some classes, the values that are new, each as the nearest that a sound can have. */
  private static Map<Statistic, double[]> changes(
      Statistics present, Map<Statistic, double[]> values, Predicate<Statistic> wanted) {
    var changes = new EnumMap<Statistic, double[]>(Statistic.class);
    changes.putAll(values);
    Predicate<Statistic> held =
        each -> each.isBetweenChannels() || present.classes().contains(each);
    changes
        .keySet()
        .removeIf(
            each ->
                !wanted.test(each)
                    || (held.test(each) && Arrays.equals(values.get(each), present.values(each))));
    if (!changes.isEmpty()) {
      Statistics used = Edits.replace(present, changes);
      Statistics asked =
          Edits.replace(present, Map.of())
              .plus(Statistics.ofValues(present.settings(), changes).measurements());
      used.classes().forEach(each -> noteLimit(each, asked.values(each), used));
      changes.replaceAll((each, unused) -> used.values(each));
    }
    return changes;
  }

  private static void noteLimit(Statistic statistic, double[] asked, Statistics statistics) {
    double[] used = statistics.values(statistic);
    int[] moved =
        IntStream.range(0, used.length)
            .filter(
                i ->
                    Math.abs(used[i] - asked[i]) > UNMOVED * Math.abs(asked[i]) + 2 * WorkArea.TINY)
            .toArray();
    if (moved.length == 0) {
      return;
    }
    // A value out of range comes first, since mending it may have moved the others.
    int first =
        Arrays.stream(moved)
            .filter(
                i ->
                    asked[i] < statistic.bounds().least()
                        || asked[i] > statistic.bounds().greatest())
            .findFirst()
            .orElse(moved[0]);
    Host.current()
        .note(
            "No sound has these values of "
                + statistic.label()
                + ", so the nearest are used. The first is "
                + Numbers.significant(asked[first], 4)
                + ", at "
                + place(statistics.dimensions(statistic), first)
                + ", and became "
                + Numbers.significant(used[first], 4)
                + ".");
  }

  private static String place(List<Dimension> dimensions, int index) {
    Dimension last = dimensions.get(dimensions.size() - 1);
    return (dimensions.size() > 1
            ? place(dimensions.subList(0, dimensions.size() - 1), index / last.size()) + ", "
            : "")
        + last.name()
        + " "
        + Numbers.significant(last.positions().get(index % last.size()), 4);
  }
}
