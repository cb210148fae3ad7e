package org.texturelab.explore;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.statistics.Statistic;

/**
 * Finds where one texture gives way to another. The strength of a change is the least distance from
 * a window before it to one after it, over the usual distance between windows on one side. A single
 * event spoils only a few windows, and so moves neither.
 */
final class Changes {
  /** Windows are taken this many to a window's length, if the hop allows. */
  private static final int STEPS = 4;

  /** The windows on each side that are compared. */
  private static final int SIDE = 12;

  /** The strength of a clear change. In steady sound it stays under 1. */
  private static final double CLEAR = 1.2;

  // No two windows count as nearer than this, nor silence as farther from sound.
  private static final double NEAR = 0.1;
  private static final double FAR = 100;

  private final double step;
  private final double seconds;

  /** Windows that are this many steps apart do not overlap. */
  private final int apart;

  /** From each window to each of those that shortly precede it. */
  private final double[][] distances;

  /** Of a change just before each window. */
  private final double[] strengths;

  Changes(Features features, List<TimelineReader.Window> windows, double seconds, double hop) {
    int stride = (int) Math.max(1, Math.round(seconds / STEPS / hop));
    this.seconds = seconds;
    step = stride * hop;
    apart = (int) Math.ceil(seconds / step - 1e-6);
    distances = new double[(windows.size() - 1) / stride + 1][];
    var yardstick = Yardstick.of(features.settings);
    var recent = new ArrayDeque<Optional<Features.Point>>();
    for (int i = 0; i < distances.length; i++) {
      CancelledException.throwIfInterrupted();
      Optional<Features.Point> point =
          Optional.of(windows.get(i * stride))
              .filter(window -> !window.isSilent())
              .map(window -> features.point(window.rows().get(0)));
      recent.addFirst(point);
      distances[i] =
          recent.stream()
              .mapToDouble(
                  other ->
                      point.isPresent() && other.isPresent()
                          ? yardstick.distance(point.get(), other.get(), Statistic.ofThePapers())
                          : point.equals(other) ? 0 : FAR)
              .toArray();
      if (recent.size() > 2 * SIDE + apart) {
        recent.removeLast();
      }
    }
    strengths = IntStream.range(0, distances.length).mapToDouble(this::strength).toArray();
  }

  private double strength(int first) {
    int from = Math.max(0, first - apart + 1 - SIDE);
    int to = Math.min(distances.length, first + SIDE);
    if (first - apart + 1 - from <= apart || to - first <= apart) {
      return 0;
    }
    double within =
        (median(pairs(from, first - apart + 1, from, first - apart + 1))
                + median(pairs(first, to, first, to)))
            / 2;
    return pairs(from, first - apart + 1, first, to)[0] / Math.max(NEAR, within);
  }

  /**
   * The distances from the windows of one range to later ones of another that they do not overlap,
   * sorted.
   */
  private double[] pairs(int from, int to, int laterFrom, int laterTo) {
    return IntStream.range(laterFrom, laterTo)
        .mapToObj(
            later ->
                IntStream.range(from, Math.min(to, later - apart + 1))
                    .mapToDouble(i -> distances[later][later - i]))
        .flatMapToDouble(each -> each)
        .sorted()
        .toArray();
  }

  private static double median(double[] sorted) {
    return Vectors.at(sorted, (sorted.length - 1) / 2.0);
  }

  double[] clear() {
    return times(Integer.MAX_VALUE, CLEAR);
  }

  double[] strongest(int count) {
    return times(count, 0);
  }

  /** From the strongest down, each more than two windows' lengths from those before. */
  private double[] times(int most, double least) {
    var chosen = new TreeSet<Integer>();
    int[] order = Ranks.ascending(strengths);
    for (int rank = order.length - 1;
        rank >= 0 && chosen.size() < most && strengths[order[rank]] > least;
        rank--) {
      if (chosen.subSet(order[rank] - 2 * apart - 1, order[rank] + 2 * apart + 2).isEmpty()) {
        chosen.add(order[rank]);
      }
    }
    return chosen.stream()
        .mapToDouble(first -> first * step + (seconds - apart * step) / 2)
        .toArray();
  }
}
