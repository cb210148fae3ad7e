package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.plot.internal.panel.Scale;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;

/**
 * Panels in which each sound is a curve: a class of one dimension, or the histogram of one
 * envelope.
 */
final class StatisticCurves {
  private static final int BINS = 32;
  private static final int FEW = 5;
  private static final int LEGEND_LINE = 16;

  private StatisticCurves() {}

  /** A class that has one dimension, such as the band or the lag. */
  static Figure of(StatisticClass statistic, List<Statistics> all) {
    var style = StatisticStyle.of(statistic, all);
    Axis across = axis(StatisticViews.dimensions(statistic, all.get(0)).get(0));
    var series =
        curves(
            all,
            style.noise() == StatisticStyle.Against.NOISE_BESIDE ? references(all) : List.of(),
            one ->
                curve(
                    one.name(),
                    across,
                    StatisticViews.dimensions(statistic, one).get(0).toArray(),
                    style.values(statistic, one)));
    return Figure.of(across, style.axis(), series).title(StatisticStyle.title(statistic));
  }

  /** A few numbers, such as orders, are categories: nothing lies between them. */
  private static Axis axis(Dimension dimension) {
    Axis axis = StatisticMaps.axis(dimension);
    return dimension.size() <= FEW && axis.data.scale() != Scale.ERB
        ? Axis.categories(
            axis.data.label(), dimension.positions().stream().map(Numbers::brief).toList())
        : axis;
  }

  /** Categories are marked. A log axis has no place for 0. */
  private static Series curve(String name, Axis across, double[] x, double[] y) {
    if (!across.data.categories().isEmpty()) {
      return Series.markedLine(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }
    int first = across.data.scale() == Scale.LOG && x[0] == 0 ? 1 : 0;
    return Series.line(
        name, Arrays.copyOfRange(x, first, x.length), Arrays.copyOfRange(y, first, y.length));
  }

  /** The envelopes of the band nearest a frequency, on common bins, with a line at each mean. */
  static Figure histogram(double hertz, List<Statistics> all) {
    List<Statistics> noises = references(all);
    Range range =
        Stream.concat(all.stream(), noises.stream())
            .map(one -> Range.of(quantiles(one, hertz), Scale.LINEAR))
            .reduce(Range.EMPTY, Range::union);
    // An empty bin at each end brings the curves down to zero.
    double width = (range.max() - range.min()) / (BINS - 2);
    double[] centres =
        IntStream.range(0, BINS).mapToDouble(i -> range.min() + (i - 0.5) * width).toArray();
    var series =
        curves(
            all,
            noises,
            one -> Series.line(one.name(), centres, density(quantiles(one, hertz), centres)));
    for (int i = 0; i < all.size(); i++) {
      series.add(Series.vertical("", Vectors.mean(quantiles(all.get(i), hertz))).colour(i));
    }
    var bank = CochlearBank.of(all.get(0).settings());
    return Figure.of(
            Axis.linear("Envelope, at an RMS of 0.01"), Axis.linear("Probability density"), series)
        .title("Histogram at " + Numbers.fixed(bank.centres()[bank.bandAt(hertz)], 0) + " Hz");
  }

  /** The density in even bins, from the values at the middles of equally likely ranges. */
  static double[] density(double[] quantiles, double[] centres) {
    double width = centres[1] - centres[0];
    return Arrays.stream(centres)
        .map(x -> (below(quantiles, x + width / 2) - below(quantiles, x - width / 2)) / width)
        .toArray();
  }

  private static double below(double[] quantiles, double value) {
    int count = (int) Arrays.stream(quantiles).filter(quantile -> quantile < value).count();
    if (count == 0 || count == quantiles.length) {
      return (double) count / quantiles.length;
    }
    double gap = quantiles[count] - quantiles[count - 1];
    double part = gap > 0 ? (value - quantiles[count - 1]) / gap : 0;
    return (count - 0.5 + part) / quantiles.length;
  }

  /** The pixels of height to add, should each sound's name need a line of the legend. */
  static int legendRoom(List<Statistics> all) {
    return LEGEND_LINE * (all.size() - 1);
  }

  private static double[] quantiles(Statistics statistics, double hertz) {
    return statistics
        .byBand(Statistic.HISTOGRAM)[CochlearBank.of(statistics.settings()).bandAt(hertz)];
  }

  /** Noise under each of the models in use. */
  private static List<Statistics> references(List<Statistics> all) {
    return all.stream().map(Statistics::settings).distinct().map(Statistics::ofPinkNoise).toList();
  }

  private static List<Series> curves(
      List<Statistics> sounds, List<Statistics> noises, Function<Statistics, Series> curve) {
    var series = new ArrayList<Series>();
    for (int i = 0; i < sounds.size(); i++) {
      series.add(curve.apply(sounds.get(i)).inTurn(i));
    }
    for (int i = 0; i < noises.size(); i++) {
      series.add(curve.apply(i == 0 ? noises.get(i) : noises.get(i).named("")).reference());
    }
    return series;
  }
}
