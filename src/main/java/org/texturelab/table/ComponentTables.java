package org.texturelab.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.texturelab.explore.PrincipalComponents;
import org.texturelab.explore.TextureCurve;
import org.texturelab.explore.Variable;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The tables of principal components. The columns pc1, pc2 and so on are the components. */
public final class ComponentTables {
  private ComponentTables() {}

  /** A row for each texture: sound, and its score on each component. */
  public static Table scores(PrincipalComponents components) {
    var names =
        StringColumn.create(
            "sound", components.statistics().stream().map(Statistics::name).toList());
    return withComponents(Table.create("Scores", names), components.count(), components::scores);
  }

  /** The scores, with the parameter of each texture as the column named value. */
  public static Table scores(TextureCurve curve) {
    return scores(curve.components())
        .insertColumn(1, DoubleColumn.create("value", curve.values()))
        .setName("Scores by " + curve.parameter());
  }

  /** A row for each variable: statistic, a column for each dimension, and its loadings. */
  public static Table loadings(PrincipalComponents components) {
    Statistics statistics = components.statistics().get(0);
    var firstRows = new EnumMap<Statistic, Integer>(Statistic.class);
    int rows = 0;
    for (Statistic statistic :
        components.variables().stream().map(Variable::statistic).distinct().sorted().toList()) {
      firstRows.put(statistic, rows);
      rows += statistics.values(statistic).length;
    }
    int[] chosen =
        components.variables().stream()
            .mapToInt(one -> Objects.requireNonNull(firstRows.get(one.statistic())) + one.index())
            .toArray();
    Table table =
        Tables.of(statistics, firstRows.keySet())
            .removeColumns("sound", "value", "imposed")
            .rows(chosen)
            .setName("Loadings");
    return withComponents(table, components.count(), components::loadings);
  }

  /** A row for each component from 1: component, share (of the variance), cumulative. */
  public static Table explained(PrincipalComponents components) {
    int[] numbers = IntStream.rangeClosed(1, components.count()).toArray();
    return Table.create(
        "Variance explained",
        IntColumn.create("component", numbers),
        DoubleColumn.create("share", components.explained()),
        DoubleColumn.create(
            "cumulative", Arrays.stream(numbers).mapToDouble(components::explainedBy).toArray()));
  }

  private static Table withComponents(Table table, int count, IntFunction<double[]> column) {
    for (int k = 0; k < count; k++) {
      table.addColumns(DoubleColumn.create("pc" + (k + 1), column.apply(k)));
    }
    return table;
  }
}
