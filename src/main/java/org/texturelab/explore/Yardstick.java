package org.texturelab.explore;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.PerSettings;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/**
 * The unit of distance: how far chance puts two five-second takes of one steady sound apart. It is
 * measured under each model, as the geometric mean over noise and four procedural textures.
 */
final class Yardstick {
  private static final double SECONDS = 5;

  /** The least squared gap, for a rate at which a model measures nothing. */
  private static final double LEAST = 1e-8;

  private static final List<LongFunction<Sound>> STEADY =
      List.of(
          seed -> Examples.pinkNoise(SECONDS, seed),
          seed -> Examples.rain(SECONDS, seed),
          seed -> Examples.stream(SECONDS, seed),
          seed -> Examples.applause(SECONDS, seed),
          seed -> Examples.fire(SECONDS, seed));

  private static final PerSettings<Yardstick> KEPT = new PerSettings<>(Yardstick::new);

  /** The logarithm of chance's squared gap, by class and rate. */
  private final Map<Statistic, double[]> chance = new EnumMap<>(Statistic.class);

  private Yardstick(ModelSettings settings) {
    for (LongFunction<Sound> take : STEADY) {
      Statistics a = measure(take.apply(101), settings);
      Statistics b = measure(take.apply(102), settings);
      for (Statistic statistic : Statistic.ofThePapers()) {
        double[] gaps = Gaps.byRate(statistic, a, b);
        Arrays.setAll(gaps, rate -> StrictMath.log(gaps[rate] + LEAST));
        double[] sum = chance.computeIfAbsent(statistic, key -> new double[gaps.length]);
        Vectors.addScaled(sum, 1.0 / STEADY.size(), gaps);
      }
    }
  }

  static Yardstick of(ModelSettings settings) {
    return KEPT.get(settings);
  }

  /** The root mean square of a class's gaps, each over what chance gives at its rate. */
  double distance(Statistic statistic, Statistics a, Statistics b) {
    double[] unit = Objects.requireNonNull(chance.get(statistic));
    double[] gaps = Gaps.byRate(statistic, a, b);
    Arrays.setAll(gaps, rate -> gaps[rate] / StrictMath.exp(unit[rate]));
    return Math.sqrt(Vectors.mean(gaps));
  }

  private static Statistics measure(Sound sound, ModelSettings settings) {
    return Statistics.of(sound, settings, Statistic.ofThePapers());
  }
}
