package org.texturelab.notebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.texturelab.explore.Classification;
import org.texturelab.explore.Corpus;
import org.texturelab.explore.DensitySeries;
import org.texturelab.explore.Distance;
import org.texturelab.explore.Distances;
import org.texturelab.explore.Homogeneity;
import org.texturelab.explore.PrincipalComponents;
import org.texturelab.explore.TextureCurve;
import org.texturelab.explore.Timeline;
import org.texturelab.listening.Answers;
import org.texturelab.listening.Staircase;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.AtomEnvelopes;
import org.texturelab.sinusoids.AtomHistogram;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.ErbNoise;
import org.texturelab.sinusoids.JointHistogram;
import org.texturelab.sinusoids.Musigram;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.StartModel;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Strikes;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.table.AtomTables;
import org.texturelab.table.ComponentTables;
import org.texturelab.table.MusigramTables;
import org.texturelab.table.NoiseTables;
import org.texturelab.table.PartialTables;
import org.texturelab.table.SpaceTables;
import org.texturelab.table.StartTables;
import org.texturelab.table.Tables;
import org.texturelab.table.ToneTables;
import org.texturelab.texture.Texture;
import tech.tablesaw.api.Table;

/** The table of each kind of value. */
final class Tabulations {
  private static final List<ByType<?, Table>> TABLE =
      List.of(
          new ByType<>(Table.class, Table::copy),
          new ByType<>(Statistics.class, Tables::of),
          new ByType<>(Texture.class, texture -> table(texture)),
          new ByType<>(Musigram.class, MusigramTables::of),
          new ByType<>(Spectrum.class, Tables::of),
          new ByType<>(PrincipalComponents.class, ComponentTables::scores),
          new ByType<>(TextureCurve.class, ComponentTables::scores),
          new ByType<>(DensitySeries.class, series -> ComponentTables.scores(series.curve())),
          new ByType<>(ArModel.class, Tables::of),
          new ByType<>(TonalResidual.class, ToneTables::of),
          new ByType<>(Strikes.class, ToneTables::of),
          new ByType<>(StartModel.class, StartTables::of),
          new ByType<>(ErbNoise.class, NoiseTables::of),
          new ByType<>(SinesPlusNoise.class, NoiseTables::of),
          new ByType<>(OrderSweep.class, Tables::of),
          new ByType<>(Partials.class, PartialTables::of),
          new ByType<>(Atoms.class, AtomTables::of),
          new ByType<>(AtomEnvelopes.class, AtomTables::of),
          new ByType<>(AtomHistogram.class, AtomTables::of),
          new ByType<>(JointHistogram.class, AtomTables::of),
          new ByType<>(Homogeneity.class, SpaceTables::of),
          new ByType<>(Distance.class, SpaceTables::of),
          new ByType<>(Corpus.class, Corpus::table),
          new ByType<>(Classification.class, Classification::confusions),
          new ByType<>(Timeline.class, Timeline::table),
          new ByType<>(Staircase.class, Staircase::table),
          new ByType<>(Answers.class, Answers::table),
          new ByType<>(Distances.class, SpaceTables::of),
          new ByType<>(Convergence.class, Tables::of),
          new ByType<>(Synthesis.class, result -> Tables.of(result.convergence())));

  private Tabulations() {}

  /** The tables of the values, one below the other. */
  static Table of(List<?> values) {
    if (values.isEmpty()) {
      throw new TextureLabException("table needs at least one value, such as a texture.");
    }
    return values.stream().map(Tabulations::single).reduce(Tabulations::stack).orElseThrow();
  }

  private static Table single(Object value) {
    if (value instanceof Collection<?> values) {
      return of(List.copyOf(values));
    }
    return ByType.first(TABLE, value)
        .orElseThrow(
            () ->
                new TextureLabException(
                    "There is no table for a "
                        + value.getClass().getSimpleName()
                        + ". For a sound, try table(Texture.of(sound)) or table(Spectrum.welch(sound))."));
  }

  /** A saved texture may lack a class, and so the columns of its dimensions. */
  private static Table widened(Table table, Table like) {
    if (!table.name().equals(like.name()) || !like.columnNames().containsAll(table.columnNames())) {
      return table;
    }
    Table wide = Table.create(table.name());
    for (var column : like.columns()) {
      wide.addColumns(
          table.containsColumn(column.name())
              ? table.column(column.name())
              : column.emptyCopy(table.rowCount()));
    }
    return wide;
  }

  private static Table stack(Table first, Table second) {
    Table below = widened(second, first);
    Table above = widened(first, below);
    if (!above.columnNames().equals(below.columnNames())) {
      throw new TextureLabException(
          "One table cannot hold both "
              + above.columnNames()
              + " and "
              + below.columnNames()
              + ". Give table values of one kind.");
    }
    return above.append(below);
  }

  static Table table(StatisticClass statistic, Texture texture) {
    return of(
        Plots.holding(statistic, texture).stream()
            .map(each -> Tables.of(each, statistic))
            .toList());
  }

  private static Table table(Texture texture) {
    var tables = new ArrayList<Table>();
    Plots.channels(texture).forEach(each -> tables.add(Tables.of(each)));
    if (texture.channelCount() > 1) {
      tables.add(Tables.of(texture.statistics(), Set.copyOf(Plots.BETWEEN)));
    }
    return of(tables);
  }
}
