package org.texturelab.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.custom.SavedValues;
import org.texturelab.synthesis.Convergence;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The tables of statistics, spectra, order sweeps and convergence reports. */
public final class Tables {
  private Tables() {}

  /** Every class of statistics; see {@link #of(Statistics, Set)}. */
  public static Table of(Statistics statistics) {
    return rows(
        statistics,
        Stream.<StatisticClass>concat(statistics.classes().stream(), statistics.custom().stream())
            .toList());
  }

  /** One class, ours or your own; see {@link #of(Statistics, Set)}. */
  public static Table of(Statistics statistics, StatisticClass statistic) {
    return rows(statistics, List.of(statistic));
  }

  /**
   * A row for each value: sound, statistic, a column for each dimension of these classes, value,
   * and whether synthesis imposes it. A dimension that a class lacks is missing in its rows.
   */
  public static Table of(Statistics statistics, Set<Statistic> classes) {
    return rows(statistics, classes.stream().sorted().toList());
  }

  private static Table rows(Statistics statistics, List<? extends StatisticClass> ordered) {
    var relevant = new HashSet<StatisticClass>(statistics.relevant());
    statistics.custom().stream()
        .filter(own -> !(own.definition() instanceof SavedValues))
        .forEach(relevant::add);
    var keys = StringColumn.create("statistic");
    var values = DoubleColumn.create("value");
    var imposed = BooleanColumn.create("imposed");
    var positions = new LinkedHashMap<String, DoubleColumn>();
    ordered.stream()
        .flatMap(statistic -> statistics.dimensions(statistic).stream())
        .forEach(dimension -> positions.computeIfAbsent(dimension.name(), DoubleColumn::create));
    for (StatisticClass statistic : ordered) {
      double[] flat = statistics.values(statistic);
      boolean[] mask = statistics.imposed(statistic);
      List<Dimension> dimensions = statistics.dimensions(statistic);
      for (int i = 0; i < flat.length; i++) {
        keys.append(statistic.key());
        values.append(flat[i]);
        imposed.append(mask[i] && relevant.contains(statistic));
        positions.values().forEach(DoubleColumn::appendMissing);
        int stride = flat.length;
        for (Dimension dimension : dimensions) {
          stride /= dimension.size();
          double position = dimension.positions().get(i / stride % dimension.size());
          Objects.requireNonNull(positions.get(dimension.name())).set(keys.size() - 1, position);
        }
      }
    }
    Table table = ofSound("Statistics", statistics.name(), keys);
    positions.values().forEach(table::addColumns);
    return table.addColumns(values, imposed);
  }

  /** A row for each frequency: sound, frequency_hz, density (power per hertz), density_db. */
  public static Table of(Spectrum spectrum) {
    return ofSound(
        "Spectrum",
        spectrum.name(),
        DoubleColumn.create("frequency_hz", spectrum.frequencies()),
        DoubleColumn.create("density", spectrum.density()),
        DoubleColumn.create("density_db", spectrum.decibels()));
  }

  /** A row for each lag from 1: sound, lag, coefficient (of A(z)), reflection. */
  public static Table of(ArModel model) {
    return ofSound(
        "AR model",
        model.name(),
        IntColumn.create("lag", IntStream.rangeClosed(1, model.order()).toArray()),
        DoubleColumn.create(
            "coefficient", Arrays.copyOfRange(model.coefficients(), 1, model.order() + 1)),
        DoubleColumn.create("reflection", model.reflectionCoefficients()));
  }

  /** A row for each order: sound, order, error_db, aic, bic, recommended. */
  public static Table of(OrderSweep sweep) {
    int best = sweep.recommended();
    var recommended = BooleanColumn.create("recommended");
    Arrays.stream(sweep.orders()).forEach(order -> recommended.append(order == best));
    return ofSound(
        "Order sweep",
        sweep.name(),
        IntColumn.create("order", sweep.orders()),
        DoubleColumn.create("error_db", sweep.errors()),
        DoubleColumn.create("aic", sweep.aic()),
        DoubleColumn.create("bic", sweep.bic()),
        recommended);
  }

  /** A row for each class, as measured on the final sound: statistic, snr_db. */
  public static Table of(Convergence convergence) {
    return Table.create(
        "Convergence",
        StringColumn.create(
            "statistic", convergence.allSnrs().keySet().stream().map(StatisticClass::key)),
        DoubleColumn.create("snr_db", convergence.allSnrs().values()));
  }

  /** A row for each class at each step on the way: evaluation, statistic, snr_db. */
  public static Table history(Convergence convergence) {
    List<Convergence.Step> steps = convergence.history();
    var evaluations = IntColumn.create("evaluation");
    var keys = StringColumn.create("statistic");
    var snrs = DoubleColumn.create("snr_db");
    var histories = new LinkedHashMap<String, double[]>();
    convergence
        .allSnrs()
        .keySet()
        .forEach(each -> histories.put(each.key(), convergence.history(each)));
    for (int step = 0; step < steps.size(); step++) {
      for (var history : histories.entrySet()) {
        if (!Double.isNaN(history.getValue()[step])) {
          evaluations.append(steps.get(step).evaluation());
          keys.append(history.getKey());
          snrs.append(history.getValue()[step]);
        }
      }
    }
    return Table.create("Convergence", evaluations, keys, snrs);
  }

  /** These columns, after one that names the sound, so that tables of several can be stacked. */
  static Table ofSound(String title, String sound, Column<?>... columns) {
    var names = StringColumn.create("sound", Collections.nCopies(columns[0].size(), sound));
    return Table.create(title, names).addColumns(columns);
  }
}
