package org.texturelab.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Statistic;

/**
 * Standardizes each value over some sounds, and gives each class the same share of a total variance
 * of 1. A value that is missing in any of them, or is the same in all, is left out.
 */
final class Scaling {
  private final int[] columns;
  private final double[] means;
  private final double[] factors;

  Scaling(Corpus corpus, List<Features.Point> points) {
    means = new double[corpus.features.columns.size()];
    factors = new double[means.length];
    for (int j = 0; j < means.length; j++) {
      int at = j;
      double[] column = points.stream().mapToDouble(point -> point.values()[at]).toArray();
      means[j] = Vectors.mean(column);
      factors[j] = 1 / Vectors.rms(Vectors.centre(column));
    }
    columns =
        Arrays.stream(corpus.features.columnsOf(corpus.classes))
            .filter(j -> factors[j] < 1e9)
            .toArray();
    if (columns.length == 0) {
      throw new TextureLabException(
          "These sounds do not differ in any value that they all have. Use more sounds, longer ones, or other classes.");
    }
    IntFunction<Statistic> classOf = j -> corpus.features.columns.get(j).statistic();
    Map<Statistic, Long> sizes =
        Arrays.stream(columns)
            .mapToObj(classOf)
            .collect(Collectors.groupingBy(each -> each, Collectors.counting()));
    for (int j : columns) {
      factors[j] /=
          Math.sqrt((double) sizes.size() * Objects.requireNonNull(sizes.get(classOf.apply(j))));
    }
  }

  /** A value that this sound lacks counts as the mean. */
  double[] apply(Features.Point point) {
    return Arrays.stream(columns)
        .mapToDouble(j -> (point.values()[j] - means[j]) * factors[j])
        .map(z -> Double.isNaN(z) ? 0 : z)
        .toArray();
  }
}
