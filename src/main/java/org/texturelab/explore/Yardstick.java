package org.texturelab.explore;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.texturelab.cochlea.ModelSettings;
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

  private final Features features;

  /** Chance's squared gap in each of the features' groups. */
  private final double[] chance;

  private Yardstick(ModelSettings settings) {
    features = Features.of(settings);
    double[] logs = new double[features.groups.size()];
    for (LongFunction<Sound> take : STEADY) {
      double[] gaps = features.gaps(point(take.apply(101)), point(take.apply(102)));
      Arrays.setAll(
          logs, group -> logs[group] + StrictMath.log(gaps[group] + LEAST) / STEADY.size());
    }
    chance = Arrays.stream(logs).map(StrictMath::exp).toArray();
  }

  static Yardstick of(ModelSettings settings) {
    return KEPT.get(settings);
  }

  /**
   * For each class that is not missing, the root mean square of its gaps, each over what chance
   * gives at its rate.
   */
  Map<Statistic, Double> byClass(Features.Point a, Features.Point b) {
    double[] gaps = features.gaps(a, b);
    var sums = new EnumMap<Statistic, double[]>(Statistic.class);
    for (int group = 0; group < gaps.length; group++) {
      if (!Double.isNaN(gaps[group])) {
        double[] sum =
            sums.computeIfAbsent(features.groups.get(group).statistic(), key -> new double[2]);
        sum[0] += gaps[group] / chance[group];
        sum[1]++;
      }
    }
    var distances = new EnumMap<Statistic, Double>(Statistic.class);
    sums.forEach((statistic, sum) -> distances.put(statistic, Math.sqrt(sum[0] / sum[1])));
    return distances;
  }

  /** The mean over some classes. */
  double distance(Features.Point a, Features.Point b, Set<Statistic> classes) {
    Map<Statistic, Double> all = byClass(a, b);
    all.keySet().retainAll(classes);
    return all.values().stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
  }

  private Features.Point point(Sound sound) {
    return features.point(
        features.row(Statistics.of(sound, features.settings, Statistic.ofThePapers())));
  }
}
