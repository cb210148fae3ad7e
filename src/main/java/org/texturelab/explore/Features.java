package org.texturelab.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.PerSettings;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.Measurements;

/**
 * The values of the papers' nine classes that synthesis imposes, as one row, with each pair of
 * bands once. A value that is missing is NaN.
 */
final class Features {
  /** A band 30 dB below the loudest has half the weight. */
  private static final double HALF_AUDIBLE = 1e-3;

  // Floors keep the logarithm of next to nothing from deciding a distance.
  private static final double POWER_FLOOR = 1e-5;
  private static final double MEAN_FLOOR = 1e-2;
  private static final double MODULATION_FLOOR = 1e-4;
  private static final double GREATEST_CORRELATION = 0.99;

  private static final PerSettings<Features> KEPT = new PerSettings<>(Features::new);

  /** The values of one class at one modulation rate, which is infinite in a class without rates. */
  record Group(Statistic statistic, double rate) {}

  /**
   * One value of the row.
   *
   * @param name such as "modulation_band_1050hz_rate_4.1hz"
   * @param group an index of {@link #groups}
   * @param other the second band of a pair, or else −1
   */
  record Column(Variable variable, String name, int group, int band, int other) {
    Statistic statistic() {
      return variable.statistic();
    }
  }

  /**
   * A row on scales where chance moves large and small values about equally: logarithms for what is
   * positive, and Fisher's z for correlations.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Point(double[] values, double[] audibility) {}

  final ModelSettings settings;
  final List<Column> columns = new ArrayList<>();
  final List<Group> groups = new ArrayList<>();

  /** Statistics of these settings, to compare others' with. */
  final Statistics blank;

  private Features(ModelSettings settings) {
    this.settings = settings;
    var zeros = new EnumMap<Statistic, double[]>(Statistic.class);
    Statistic.ofThePapers()
        .forEach(each -> zeros.put(each, new double[each.definition().count(settings)]));
    blank = Statistics.ofValues(settings, zeros);
    for (Statistic statistic : Statistic.ofThePapers()) {
      List<Dimension> dimensions = statistic.dimensions(settings);
      List<Double> bands = dimensions.get(0).positions();
      for (Variable variable : Variable.imposed(blank, Set.of(statistic))) {
        Map<String, Double> place = place(dimensions, variable.index());
        var group = new Group(statistic, place.getOrDefault("rate_hz", Double.POSITIVE_INFINITY));
        if (!groups.contains(group)) {
          groups.add(group);
        }
        columns.add(
            new Column(
                variable,
                name(statistic, place),
                groups.indexOf(group),
                bands.indexOf(place.get("band_hz")),
                bands.indexOf(place.getOrDefault("other_band_hz", -1.0))));
      }
    }
  }

  static Features of(ModelSettings settings) {
    return KEPT.get(settings.withStereo(false));
  }

  /** A value's position in each dimension of its class. */
  static Map<String, Double> place(List<Dimension> dimensions, int index) {
    var place = new LinkedHashMap<String, Double>();
    int stride = dimensions.stream().mapToInt(Dimension::size).reduce(1, (a, b) -> a * b);
    for (Dimension dimension : dimensions) {
      stride /= dimension.size();
      place.put(dimension.name(), dimension.positions().get(index / stride % dimension.size()));
    }
    return place;
  }

  static String name(StatisticClass statistic, Map<String, Double> place) {
    var name = new StringBuilder(statistic.key());
    place.forEach(
        (dimension, at) ->
            name.append('_')
                .append(dimension.replaceFirst("_(hz)$|$", "_" + Numbers.brief(at) + "$1")));
    return name.toString();
  }

  /** The indices of the columns of some classes. */
  int[] columnsOf(Set<? extends StatisticClass> classes) {
    return IntStream.range(0, columns.size())
        .filter(j -> classes.contains(columns.get(j).statistic()))
        .toArray();
  }

  double[] row(Statistics statistics) {
    return Variable.values(columns.stream().map(Column::variable).toList(), statistics);
  }

  /**
   * The row of a window of some seconds. A rate of which it holds less than a period is missing.
   */
  double[] row(Measurements window, double seconds) {
    return columns.stream()
        .mapToDouble(
            column ->
                groups.get(column.group).rate * seconds < 1 - 1e-9
                    ? Double.NaN
                    : window.get(column.statistic().key())[column.variable.index()])
        .toArray();
  }

  /** The row begins with each band's power, and then its mean. */
  Point point(double[] row) {
    double[] powers = Arrays.copyOf(row, blank.bands());
    double loudest = Vectors.peak(powers);
    double greatestMean = Vectors.peak(Arrays.copyOfRange(row, powers.length, 2 * powers.length));
    double[] values = new double[row.length];
    Arrays.setAll(
        values,
        j ->
            switch (columns.get(j).statistic()) {
              case POWER -> log(row[j], POWER_FLOOR * loudest);
              case MEAN -> log(row[j], MEAN_FLOOR * greatestMean);
              case VARIANCE -> log(row[j], Measurements.STEADY_VARIANCE);
              case SKEW -> StrictMath.log(row[j] + Math.sqrt(row[j] * row[j] + 1)); // asinh
              case KURTOSIS -> StrictMath.log(Math.max(1, row[j]));
              case MODULATION -> log(row[j], MODULATION_FLOOR);
              case C, C1 -> fisher(row[j]);
              default -> row[j];
            });
    return new Point(
        values,
        Arrays.stream(powers).map(power -> power / (power + HALF_AUDIBLE * loudest)).toArray());
  }

  private static double log(double value, double floor) {
    return StrictMath.log(Math.max(0, value) + floor);
  }

  private static double fisher(double correlation) {
    double r = Math.max(-GREATEST_CORRELATION, Math.min(GREATEST_CORRELATION, correlation));
    return StrictMath.log((1 + r) / (1 - r)) / 2;
  }

  /**
   * The mean squared difference in each group, with each band weighted by how audible it is in
   * either sound.
   */
  double[] gaps(Point a, Point b) {
    double[] audibility = a.audibility.clone();
    Vectors.addScaled(audibility, 1, b.audibility);
    double[] squares = new double[groups.size()];
    double[] weights = new double[groups.size()];
    for (int j = 0; j < a.values.length; j++) {
      Column column = columns.get(j);
      double weight = audibility[column.band] + (column.other < 0 ? 0 : audibility[column.other]);
      double gap = a.values[j] - b.values[j];
      squares[column.group] += weight * gap * gap;
      weights[column.group] += weight;
    }
    Arrays.setAll(squares, group -> weights[group] > 0 ? squares[group] / weights[group] : 0);
    return squares;
  }
}
