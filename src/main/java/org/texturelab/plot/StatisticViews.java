package org.texturelab.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;

/** What figures show of a class: all of it, unless it has more dimensions than they can show. */
final class StatisticViews {

  private StatisticViews() {}

  /**
   * Spectrotemporal modulation is averaged over its regions, the pitch is one curve, and the
   * coherence is its real part.
   */
  static List<Dimension> dimensions(StatisticClass statistic, Statistics statistics) {
    List<Dimension> all = statistics.dimensions(statistic);
    if (statistic == Statistic.SPECTROTEMPORAL) {
      return List.of(all.get(2), all.get(3), all.get(0), all.get(4));
    }
    if (statistic == Statistic.COHERENCE) {
      return List.of(all.get(0));
    }
    return statistic == Statistic.PITCH ? List.of(all.get(2)) : all;
  }

  /** The values along those dimensions. */
  static double[] values(StatisticClass statistic, Statistics statistics) {
    double[] values = statistics.values(statistic);
    int[] sizes = statistics.dimensions(statistic).stream().mapToInt(Dimension::size).toArray();
    if (statistic == Statistic.SPECTROTEMPORAL) {
      return overRegions(values, sizes[0], sizes[1], sizes[4]);
    }
    if (statistic == Statistic.COHERENCE) {
      return IntStream.range(0, sizes[0]).mapToDouble(k -> values[2 * k]).toArray();
    }
    return statistic == Statistic.PITCH ? peaksOverDips(values, sizes[2], sizes[3]) : values;
  }

  private static double[] overRegions(double[] values, int windows, int regions, int moments) {
    double[] means = new double[values.length / regions];
    int width = means.length / windows;
    for (int i = 0; i < values.length; i++) {
      int filter = i % width / moments;
      int window = i / width / regions;
      means[(filter * windows + window) * moments + i % moments] += values[i] / regions;
    }
    return means;
  }

  /** In the widest range and the highest order. */
  private static double[] peaksOverDips(double[] values, int pitches, int orders) {
    int negative = values.length - pitches * orders + orders - 1;
    int positive = negative - pitches * orders;
    return IntStream.range(0, pitches)
        .mapToDouble(
            i -> (values[positive + i * orders] + 1e-12) / (values[negative + i * orders] + 1e-12))
        .toArray();
  }
}
