package org.texturelab.explore;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * One sound's statistics through time: the papers' nine classes, and any of your own, in windows of
 * one length. Each window is described at an RMS of 0.01, as any sound is. What a window is too
 * short for is missing (NaN), and so is everything in one that lies 60 dB below the whole sound.
 */
public final class Timeline {
  private static final double SHORTEST_SECONDS = 0.04;
  private static final double LONGEST_SECONDS = 600;

  private final String name;
  private final Features features;
  private final double seconds;
  private final double hop;
  private final List<CustomStatistic> own;
  private final List<TimelineReader.Window> windows;

  private Timeline(
      SoundStream stream,
      double seconds,
      double hop,
      ModelSettings settings,
      CustomStatistic... own) {
    name = stream.name();
    features = Features.of(settings);
    this.seconds =
        Require.between("A window's length in seconds", seconds, SHORTEST_SECONDS, LONGEST_SECONDS);
    this.hop = Require.positive("A hop in seconds", hop);
    this.own = Stream.of(own).distinct().toList();
    windows = TimelineReader.read(stream, features, seconds, hop, this.own);
  }

  /**
   * Measures a sound in windows of a length from 0.04 s, which start a hop apart. Both are in
   * seconds.
   *
   * <pre>{@code
   * double[] changes = Timeline.of(Sound.join(rain, fire), 1, 0.25).changes();
   * }</pre>
   */
  public static Timeline of(Sound sound, double window, double hop, CustomStatistic... own) {
    return of(sound, window, hop, ModelSettings.standard(), own);
  }

  /** The same under a given model, in mono. */
  public static Timeline of(
      Sound sound, double window, double hop, ModelSettings settings, CustomStatistic... own) {
    return new Timeline(SoundStream.of(sound), window, hop, settings, own);
  }

  /** The same for a file, which is never held whole. */
  public static Timeline of(String file, double window, double hop, CustomStatistic... own) {
    return of(UserFiles.resolve(file).toAbsolutePath(), window, hop, ModelSettings.standard(), own);
  }

  /** The same for a file under a given model. */
  public static Timeline of(
      Path file, double window, double hop, ModelSettings settings, CustomStatistic... own) {
    return new Timeline(SoundStream.open(file), window, hop, settings, own);
  }

  /** The middle of each window, in seconds. */
  public double[] times() {
    return IntStream.range(0, windows.size()).mapToDouble(i -> i * hop + seconds / 2).toArray();
  }

  /**
   * A row for each window: sound, time_s, level_db, and a column for each value, as in a {@link
   * Corpus}.
   */
  public Table table() {
    Table table =
        heading("Timeline")
            .addColumns(
                DoubleColumn.create(
                    "level_db",
                    windows.stream().mapToDouble(window -> Decibels.ofAmplitude(window.rms()))));
    RowTables.wide(table, features, Statistic.ofThePapers(), rows(0));
    for (CustomStatistic statistic : own) {
      List<double[]> rows = rows(1 + own.indexOf(statistic));
      List<Dimension> dimensions = dimensions(statistic);
      IntStream.range(0, rows.get(0).length)
          .forEach(
              j ->
                  table.addColumns(
                      DoubleColumn.create(
                          Features.name(statistic, Features.place(dimensions, j)),
                          rows.stream().mapToDouble(row -> row[j]))));
    }
    return table;
  }

  /**
   * One class by time and band, averaged over its other dimensions, or else modulation power by
   * time and rate.
   */
  public Table table(StatisticClass statistic) {
    if (statistic instanceof Statistic ours && Statistic.ofThePapers().contains(ours)) {
      return RowTables.profile(heading(ours.label()), features, ours, rows(0));
    }
    if (!(statistic instanceof CustomStatistic custom) || !own.contains(custom)) {
      throw new TextureLabException(
          "A timeline holds the papers' nine classes, and those of your own that Timeline.of was given, but no "
              + statistic.label()
              + ".");
    }
    Dimension across = dimensions(custom).get(0);
    var places = new TreeMap<Double, List<Integer>>();
    IntStream.range(0, across.size())
        .forEach(j -> places.put(across.positions().get(j), List.of(j)));
    return RowTables.profile(
        heading(custom.label()), across.name(), places, rows(1 + own.indexOf(custom)));
  }

  private List<Dimension> dimensions(CustomStatistic statistic) {
    return statistic.definition().axes(features.settings).stream()
        .map(axis -> new Dimension(axis.name(), axis.positions()))
        .toList();
  }

  private Table heading(String title) {
    return Table.create(
        title,
        StringColumn.create("sound", Collections.nCopies(windows.size(), name)),
        DoubleColumn.create("time_s", times()));
  }

  private List<double[]> rows(int part) {
    return windows.stream().map(window -> window.rows().get(part)).toList();
  }

  /** The windows that are not silent, as sounds that are labelled by this one's name. */
  public Corpus corpus() {
    double[] times = times();
    return new Corpus(
        features,
        IntStream.range(0, times.length)
            .filter(i -> !windows.get(i).isSilent())
            .mapToObj(
                i ->
                    new Corpus.Member(
                        name + " at " + Numbers.significant(times[i], 9) + " s",
                        name,
                        windows.get(i).rows().get(0)))
            .toList(),
        Statistic.ofThePapers(),
        Map.of());
  }

  /**
   * The times in seconds at which one texture gives way to another. Each must last a few windows,
   * so one loud event is no change. Windows of 1 s at a hop of 0.25 s suit it.
   */
  public double[] changes() {
    return new Changes(features, windows, seconds, hop).clear();
  }

  /** The times of this many of the strongest changes, clear or not, or of as many as fit. */
  public double[] changes(int count) {
    return new Changes(features, windows, seconds, hop)
        .strongest(Require.between("The number of changes", count, 0, Integer.MAX_VALUE));
  }

  @Override
  public String toString() {
    return "Timeline of "
        + name
        + ": "
        + windows.size()
        + " windows of "
        + Numbers.brief(seconds)
        + " s, "
        + Numbers.brief(hop)
        + " s apart";
  }
}
