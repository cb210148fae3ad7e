package org.texturelab.listening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;

/**
 * Intervals by drawing the listeners again, since the answers of one listener are not independent.
 */
final class Resampling {
  static final NormalDistribution NORMAL = new NormalDistribution();

  private static final int DRAWS = 1000;

  private Resampling() {}

  /** No narrower than Wilson's, since listeners who all score alike would give no width at all. */
  static Estimate proportion(List<Answer> answers) {
    var pooled = Proportion.of(answers);
    Estimate drawn =
        Groups.of(answers, Answer::sitting).size() > 1
            ? of(answers, 2, answer -> (int) answer.score(), n -> n[1] / (n[0] + n[1]))
            : new Estimate(0, 1, 0);
    return new Estimate(
        pooled.value(), Math.min(pooled.low(), drawn.low()), Math.max(pooled.high(), drawn.high()));
  }

  /**
   * A statistic of the counts of answers in some cells. Of a single listener, the answers are
   * drawn.
   */
  static Estimate of(
      List<Answer> answers,
      int cells,
      ToIntFunction<Answer> cell,
      ToDoubleFunction<double[]> statistic) {
    Collection<List<Answer>> listeners = Groups.of(answers, Answer::sitting).values();
    var counts = new ArrayList<double[]>();
    for (List<Answer> own :
        listeners.size() > 1 ? listeners : answers.stream().map(List::of).toList()) {
      double[] count = new double[cells];
      own.forEach(answer -> count[cell.applyAsInt(answer)]++);
      counts.add(count);
    }
    return of(counts, statistic);
  }

  /**
   * A statistic of the sum of some units, with the expanded percentile interval (Hesterberg, 2015),
   * which holds for few units too.
   */
  static Estimate of(List<double[]> units, ToDoubleFunction<double[]> statistic) {
    int n = units.size();
    double value = statistic.applyAsDouble(sum(units, IntStream.range(0, n)));
    if (n < 2) {
      return new Estimate(value, Double.NaN, Double.NaN);
    }
    var random = new SeededRandom(1, "resampling");
    double[] drawn = new double[DRAWS];
    Arrays.setAll(
        drawn,
        i ->
            statistic.applyAsDouble(
                sum(units, IntStream.range(0, n).map(unused -> random.nextInt(n)))));
    Arrays.sort(drawn);
    double tail =
        NORMAL.cumulativeProbability(
            Math.sqrt(n / (n - 1.0))
                * new TDistribution(n - 1).inverseCumulativeProbability(0.025));
    return new Estimate(
        value, Vectors.at(drawn, tail * (DRAWS - 1)), Vectors.at(drawn, (1 - tail) * (DRAWS - 1)));
  }

  private static double[] sum(List<double[]> units, IntStream chosen) {
    double[] sum = new double[units.get(0).length];
    chosen.forEach(i -> Vectors.addScaled(sum, 1, units.get(i)));
    return sum;
  }
}
