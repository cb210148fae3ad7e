package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.explore.Corpus;
import org.texturelab.explore.Timeline;
import org.texturelab.plot.internal.panel.Scale;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Figures of many sounds, of their classification, and of one sound through time. */
public final class CorpusFigures {
  private static final int CELL = 30;

  private CorpusFigures() {}

  /**
   * A faint line for each sound, coloured by its label (McDermott and Simoncelli, 2011, Fig. 2D to
   * G).
   */
  public static Figure cloud(Corpus corpus, Statistic statistic) {
    Table table = corpus.table(statistic);
    Dimension across = across(table);
    double[][] rows = rows(table, across.size());
    var style = StatisticStyle.inTables(statistic);
    List<String> labels = corpus.labels();
    var series = new ArrayList<Series>();
    for (String label : labels.stream().distinct().toList()) {
      int[] own =
          IntStream.range(0, rows.length).filter(i -> labels.get(i).equals(label)).toArray();
      // One series holds a label's lines, with a gap after each.
      double[] x =
          Arrays.stream(own)
              .mapToObj(i -> across.toArray())
              .flatMapToDouble(CorpusFigures::withGap)
              .toArray();
      double[] y =
          Arrays.stream(own)
              .mapToObj(i -> rows[i])
              .flatMapToDouble(CorpusFigures::withGap)
              .map(style.shown())
              .toArray();
      series.add(
          Series.line(label, x, y)
              .inTurn(series.size())
              .width(1)
              .opacity(Math.min(1, 0.3 + 10.0 / rows.length)));
    }
    return Figure.of(StatisticMaps.axis(across), style.axis(), series)
        .title(StatisticStyle.title(statistic))
        .size(720, 360);
  }

  private static DoubleStream withGap(double[] values) {
    return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(Double.NaN));
  }

  /** One class by time, and by band or rate. What is missing is blank. */
  public static Figure timeline(Timeline timeline, StatisticClass statistic) {
    Table table = timeline.table(statistic);
    Dimension up = across(table);
    var style = StatisticStyle.inTables(statistic);
    boolean log = style.axis().data.scale() == Scale.LOG;
    double[][] cells = rows(table, up.size());
    for (double[] column : cells) {
      Arrays.setAll(
          column, j -> log ? StrictMath.log10(column[j]) : style.shown().applyAsDouble(column[j]));
    }
    return Figure.of(
            Axis.time(),
            StatisticMaps.axis(up),
            HeatMap.of(
                style.axis().data.label() + (log ? " (log₁₀)" : ""),
                timeline.times(),
                up.toArray(),
                cells))
        .title(StatisticStyle.title(statistic) + ": " + table.getString(0, 0));
  }

  /** The subband power above the envelope variance, with a line at each change. */
  public static Figure timeline(Timeline timeline) {
    return Figure.column(
            timeline(timeline, Statistic.POWER).size(720, 230),
            timeline(timeline, Statistic.VARIANCE).size(720, 230))
        .with(
            Arrays.stream(timeline.changes())
                .mapToObj(time -> Series.vertical("", time).colour(1).width(2))
                .toArray(Series[]::new));
  }

  /** The last two columns of a table by band or rate are the positions and the values. */
  private static Dimension across(Table table) {
    DoubleColumn positions = table.doubleColumn(table.columnCount() - 2);
    return new Dimension(positions.name(), positions.asList().stream().distinct().toList());
  }

  private static double[][] rows(Table table, int length) {
    double[] values = table.doubleColumn("value").asDoubleArray();
    return IntStream.range(0, values.length / length)
        .mapToObj(i -> Arrays.copyOfRange(values, i * length, (i + 1) * length))
        .toArray(double[][]::new);
  }

  /** A table of confusions, with each truth as a row of percentages, and the first at the top. */
  public static Figure confusions(Table table) {
    List<String> truths =
        new ArrayList<>(table.stringColumn(0).asList().stream().distinct().toList());
    List<String> choices = table.stringColumn(1).asList().stream().distinct().toList();
    Collections.reverse(truths);
    double[] counts = table.intColumn(2).asDoubleArray();
    double[][] cells = new double[choices.size()][truths.size()];
    for (int y = 0; y < truths.size(); y++) {
      int first = (truths.size() - 1 - y) * choices.size();
      double total = Vectors.sum(Arrays.copyOfRange(counts, first, first + choices.size()));
      for (int x = 0; x < choices.size(); x++) {
        cells[x][y] = 100 * counts[first + x] / total;
      }
    }
    return Figure.of(
            Axis.categories(capitalized(table.column(1).name()), choices),
            Axis.categories(capitalized(table.column(0).name()), truths),
            HeatMap.of("Share of the row (%)", places(choices), places(truths), cells)
                .range(0, 100))
        .size(
            Math.min(2000, 300 + CELL * choices.size()),
            Math.min(2000, 200 + CELL * truths.size()));
  }

  private static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static double[] places(List<String> names) {
    return IntStream.range(0, names.size()).asDoubleStream().toArray();
  }
}
