package org.texturelab.notebook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.texturelab.plot.Axis;
import org.texturelab.plot.Figure;
import org.texturelab.plot.Series;
import org.texturelab.plot.internal.drawing.PanelChart;
import org.texturelab.runtime.TextureLabException;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Draws one column of a table against another. */
final class TablePlots {
  private static final Map<String, String> UNITS =
      Map.of("hz", "Hz", "db", "dB", "s", "s", "ms", "ms");
  private static final int MOST_MARKERS = 40;
  private static final int LEGEND_LETTERS_A_LINE = 80;
  private static final int LEGEND_KEY_LETTERS = 6;
  private static final int LEGEND_LINE = 16;

  /** What is drawn for the rows of a group. */
  enum Marks {
    USUAL,
    POINTS,
    MEANS
  }

  /** Means at one category stand side by side, over this share of its width. */
  private static final double SPREAD = 0.5;

  private final Column<?> x;
  private final Column<?> y;

  /** The place on the axis of each value of x, if those are not numbers. */
  private final Map<Object, Integer> categories = new LinkedHashMap<>();

  private TablePlots(Column<?> x, Column<?> y) {
    this.x = x;
    this.y = y;
    if (!(x instanceof NumericColumn<?>)) {
      rows().forEach(row -> categories.putIfAbsent(x.get(row), categories.size()));
    }
  }

  static Figure of(Table table, String x, String y, @Nullable String group, Marks marks) {
    var plot = new TablePlots(column(table, x), numbers(table, y));
    Column<?> names = group == null ? null : column(table, group);
    Map<Optional<?>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row : plot.rows().toArray()) {
      Object key = names == null ? "" : names.isMissing(row) ? null : names.get(row);
      groups.computeIfAbsent(Optional.ofNullable(key), unused -> new ArrayList<>()).add(row);
    }
    boolean repeats = marks == Marks.POINTS || groups.values().stream().anyMatch(plot::repeatsAnX);
    var series = new ArrayList<Series>();
    int letters = 0;
    int index = 0;
    for (var entry : groups.entrySet()) {
      String name = entry.getKey().map(TablePlots::text).orElse("(missing)");
      List<Integer> rows = entry.getValue();
      double shift = plot.categories.isEmpty() ? 0 : SPREAD * ((index + 0.5) / groups.size() - 0.5);
      for (Series one :
          marks == Marks.MEANS
              ? plot.means(name, rows, shift)
              : List.of(plot.series(name, rows, repeats))) {
        series.add(
            index / PanelChart.COLOURS % 2 == 0 ? one.colour(index) : one.colour(index).dashed());
      }
      index++;
      letters += name.length() + LEGEND_KEY_LETTERS;
    }
    Figure figure = Figure.of(plot.across(), Axis.linear(label(plot.y.name())), series);
    int legend = LEGEND_LINE * Math.min(1000, letters / LEGEND_LETTERS_A_LINE);
    return figure
        .size(figure.width(), figure.height() + legend)
        .altText(y + " against " + x + (group == null ? "" : ", for each " + group));
  }

  private static Column<?> column(Table table, String name) {
    if (name == null || !table.containsColumn(name)) {
      throw new TextureLabException(
          "The table has no column \"" + name + "\". Its columns are: " + list(table.columns()));
    }
    return table.column(name);
  }

  /** A column without values will do, since a reader of CSV takes that for text. */
  private static Column<?> numbers(Table table, String name) {
    Column<?> column = column(table, name);
    if (!(column instanceof NumericColumn<?>) && column.countMissing() < column.size()) {
      throw new TextureLabException(
          "The column \""
              + name
              + "\" does not hold numbers, so it cannot be y. Those that do are: "
              + list(table.numericColumns()));
    }
    return column;
  }

  private static String list(List<? extends Column<?>> columns) {
    var names = columns.stream().map(column -> column.name()).toList();
    return (names.isEmpty() ? "none" : String.join(", ", names)) + ".";
  }

  /** The rows that have an x. */
  private IntStream rows() {
    return IntStream.range(0, x.size()).filter(row -> !x.isMissing(row));
  }

  private double xAt(int row) {
    return x instanceof NumericColumn<?> numbers
        ? numbers.getDouble(row)
        : categories.getOrDefault(x.get(row), 0);
  }

  private double yAt(int row) {
    return y instanceof NumericColumn<?> numbers && !y.isMissing(row)
        ? numbers.getDouble(row)
        : Double.NaN;
  }

  private boolean repeatsAnX(List<Integer> rows) {
    return rows.stream().mapToDouble(this::xAt).distinct().count() < rows.size();
  }

  private Series series(String name, List<Integer> rows, boolean repeats) {
    var sorted = rows.stream().sorted(Comparator.comparingDouble(this::xAt)).toList();
    double[] xs = sorted.stream().mapToDouble(this::xAt).toArray();
    double[] ys = sorted.stream().mapToDouble(this::yAt).toArray();
    if (repeats) {
      return Series.markers(name, xs, ys);
    }
    if (!categories.isEmpty()) {
      double[] heights = new double[categories.size()];
      Arrays.fill(heights, Double.NaN);
      IntStream.range(0, xs.length).forEach(i -> heights[(int) xs[i]] = ys[i]);
      return Series.bars(
          name, IntStream.range(0, heights.length).asDoubleStream().toArray(), heights);
    }
    // A line alone would not show a value between two gaps.
    boolean gaps = !Arrays.stream(ys).allMatch(Double::isFinite);
    return gaps || xs.length <= MOST_MARKERS
        ? Series.markedLine(name, xs, ys)
        : Series.line(name, xs, ys);
  }

  /** The mean at each x, with Student's 95% interval where there are two values or more. */
  private List<Series> means(String name, List<Integer> rows, double shift) {
    var samples = new TreeMap<Double, SummaryStatistics>();
    for (int row : rows) {
      if (Double.isFinite(yAt(row))) {
        samples.computeIfAbsent(xAt(row) + shift, at -> new SummaryStatistics()).addValue(yAt(row));
      }
    }
    double[] at = samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] means = samples.values().stream().mapToDouble(SummaryStatistics::getMean).toArray();
    double[] low =
        samples.values().stream().mapToDouble(one -> one.getMean() - margin(one)).toArray();
    double[] high =
        samples.values().stream().mapToDouble(one -> one.getMean() + margin(one)).toArray();
    Series bars = Series.errorBars(name, at, means, low, high);
    return categories.isEmpty() ? List.of(Series.line("", at, means), bars) : List.of(bars);
  }

  private static double margin(SummaryStatistics sample) {
    return sample.getN() < 2
        ? Double.NaN
        : new TDistribution(sample.getN() - 1.0).inverseCumulativeProbability(0.975)
            * Math.sqrt(sample.getVariance() / sample.getN());
  }

  /** Frequencies that span a decade or more are on a log axis. */
  private Axis across() {
    String label = label(x.name());
    if (!categories.isEmpty()) {
      return Axis.categories(label, categories.keySet().stream().map(TablePlots::text).toList());
    }
    var values = rows().mapToDouble(this::xAt).summaryStatistics();
    boolean wide = values.getMin() > 0 && values.getMax() >= 10 * values.getMin();
    return wide && label.endsWith("(Hz)") ? Axis.log(label) : Axis.linear(label);
  }

  /** "other_band_hz" becomes "Other band (Hz)". A name in any other style stays as it is. */
  private static String label(String name) {
    if (!name.matches("[a-z]{2}[a-z0-9]*(_[a-z0-9]+)*")) {
      return name;
    }
    int last = name.lastIndexOf('_');
    String unit = last < 0 ? null : UNITS.get(name.substring(last + 1));
    String words = (unit == null ? name : name.substring(0, last)).replace('_', ' ');
    return words.substring(0, 1).toUpperCase(Locale.ROOT)
        + words.substring(1)
        + (unit == null ? "" : " (" + unit + ")");
  }

  private static String text(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : value.toString();
  }
}
