package org.texturelab.listening;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Tukey's box: whiskers reach the farthest values within 1.5 box heights of the quartiles. */
record Box(
    double low,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double high,
    List<Double> outliers) {
  private static final double REACH = 1.5;
  // Ratings are decimals, so one that is exactly on a fence may miss it by a rounding error.
  private static final double ROUNDING = 1e-9;

  static Box of(double[] values) {
    var percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double lower = percentile.evaluate(values, 25);
    double upper = percentile.evaluate(values, 75);
    double reach = REACH * (upper - lower) + ROUNDING;
    Map<Boolean, List<Double>> inside =
        Arrays.stream(values)
            .sorted()
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    value -> value >= lower - reach && value <= upper + reach));
    List<Double> near = inside.getOrDefault(true, List.of());
    return new Box(
        Math.min(lower, near.get(0)),
        lower,
        percentile.evaluate(values, 50),
        upper,
        Math.max(upper, near.get(near.size() - 1)),
        inside.getOrDefault(false, List.of()));
  }
}
