package org.texturelab.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.texturelab.explore.Distance;
import org.texturelab.explore.Distances;
import org.texturelab.explore.Homogeneity;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The tables of homogeneity and of distances. */
public final class SpaceTables {
  private SpaceTables() {}

  /** A row for each length: sound, segment_s, variance (of modulation power), noise_variance. */
  public static Table of(Homogeneity homogeneity) {
    return Tables.ofSound(
        "Homogeneity",
        homogeneity.name(),
        DoubleColumn.create("segment_s", homogeneity.lengths()),
        DoubleColumn.create("variance", homogeneity.variances()),
        DoubleColumn.create("noise_variance", homogeneity.noiseVariances()));
  }

  /** One class in every segment, as {@link Tables#of(Statistics, Set)} has it, with start_s. */
  public static Table segments(Homogeneity homogeneity, Statistic statistic) {
    return homogeneity.segments().stream()
        .map(
            segment -> {
              Statistics values = segment.statistics().named(homogeneity.name());
              Table table = Tables.of(values, Set.of(statistic)).removeColumns("imposed");
              double[] starts = new double[table.rowCount()];
              Arrays.fill(starts, segment.start());
              return table.insertColumn(1, DoubleColumn.create("start_s", starts));
            })
        .reduce(Table::append)
        .orElseThrow();
  }

  /** One row: sound, other, overall, and a column for each class. */
  public static Table of(Distance distance) {
    Table table =
        Tables.ofSound(
            "Distance",
            distance.first(),
            StringColumn.create("other", distance.second()),
            DoubleColumn.create("overall", new double[] {distance.overall()}));
    distance
        .byClass()
        .forEach(
            (key, value) -> table.addColumns(DoubleColumn.create(key.key(), new double[] {value})));
    return table;
  }

  /**
   * A row for each texture: sound, nearest, and a column of overall distances for each texture. A
   * name that is already taken gets a number, as in "rain (2)".
   */
  public static Table of(Distances distances) {
    List<String> names = distinct(distances.names());
    var nearest = IntStream.range(0, names.size()).mapToObj(i -> names.get(distances.nearest(i)));
    var table =
        Table.create(
            "Distances",
            StringColumn.create("sound", names),
            StringColumn.create("nearest", nearest));
    double[][] matrix = distances.matrix();
    for (int i = 0; i < matrix.length; i++) {
      table.addColumns(DoubleColumn.create(names.get(i), matrix[i]));
    }
    return table;
  }

  /** Column names must differ by more than case and outer spaces. */
  private static List<String> distinct(List<String> names) {
    var taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(List.of("sound", "nearest", ""));
    var distinct = new ArrayList<String>();
    for (String name : names) {
      String free = name.trim();
      for (int copy = 2; !taken.add(free); copy++) {
        free = (name + " (" + copy + ")").trim();
      }
      distinct.add(free);
    }
    return distinct;
  }
}
