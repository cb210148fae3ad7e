package org.texturelab.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Tables of the rows of sounds or windows. Each begins with the columns that say which row it is.
 */
final class RowTables {
  private RowTables() {}

  static Table wide(Table heading, Features features, Set<Statistic> classes, List<double[]> rows) {
    for (int j : features.columnsOf(classes)) {
      heading.addColumns(
          DoubleColumn.create(
              features.columns.get(j).name(), rows.stream().mapToDouble(row -> row[j])));
    }
    return heading;
  }

  /** Modulation power by rate, and any other class by band. */
  static Table profile(Table heading, Features features, Statistic statistic, List<double[]> rows) {
    List<Dimension> dimensions = statistic.dimensions(features.settings);
    String across = statistic == Statistic.MODULATION ? "rate_hz" : "band_hz";
    var places = new TreeMap<Double, List<Integer>>();
    for (int j : features.columnsOf(Set.of(statistic))) {
      Double place =
          Features.place(dimensions, features.columns.get(j).variable().index()).get(across);
      places.computeIfAbsent(Objects.requireNonNull(place), key -> new ArrayList<>()).add(j);
    }
    return profile(heading, across, places, rows);
  }

  /** For each row and each place, the mean of those of its columns that are not missing. */
  static Table profile(
      Table heading, String across, Map<Double, List<Integer>> places, List<double[]> rows) {
    Table table = Table.create(heading.name());
    int[] repeated =
        IntStream.range(0, rows.size() * places.size()).map(i -> i / places.size()).toArray();
    var at = DoubleColumn.create(across);
    var values = DoubleColumn.create("value");
    for (double[] row : rows) {
      places.forEach(
          (place, columns) -> {
            at.append(place);
            values.append(
                columns.stream()
                    .mapToDouble(j -> row[j])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN));
          });
    }
    heading.columns().forEach(column -> table.addColumns(column.subset(repeated)));
    return table.addColumns(at, values);
  }
}
