package org.texturelab.explore;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/**
 * One statistic that a principal component analysis takes in.
 *
 * @param statistic its class
 * @param index its place in {@link Statistics#values} of that class
 */
public record Variable(Statistic statistic, int index) {
  /** The values that synthesis imposes, with each pair of bands once. */
  static List<Variable> imposed(Statistics statistics, Set<Statistic> classes) {
    var variables = new ArrayList<Variable>();
    for (Statistic statistic : classes.stream().sorted().toList()) {
      boolean[] imposed = statistics.imposed(statistic);
      List<Dimension> dimensions = statistics.dimensions(statistic);
      IntStream.range(0, imposed.length)
          .filter(index -> imposed[index] && !isMirrored(dimensions, index))
          .forEach(index -> variables.add(new Variable(statistic, index)));
    }
    return List.copyOf(variables);
  }

  /** Whether a value lies below the diagonal of a matrix of bands by bands. */
  private static boolean isMirrored(List<Dimension> dimensions, int index) {
    if (dimensions.size() < 2
        || !dimensions.get(0).positions().equals(dimensions.get(1).positions())) {
      return false;
    }
    int bands = dimensions.get(0).size();
    int pair =
        index / dimensions.stream().skip(2).mapToInt(Dimension::size).reduce(1, (a, b) -> a * b);
    return pair % bands < pair / bands;
  }

  /** What these variables are in one sound. */
  static double[] values(List<Variable> variables, Statistics statistics) {
    var classes = new EnumMap<Statistic, double[]>(Statistic.class);
    return variables.stream()
        .mapToDouble(one -> classes.computeIfAbsent(one.statistic, statistics::values)[one.index])
        .toArray();
  }
}
