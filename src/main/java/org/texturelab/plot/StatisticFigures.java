package org.texturelab.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;

/**
 * Figures of a texture's statistics, after Figures 2 and 3 of McDermott and Simoncelli (2011). A
 * class with one dimension is a curve for each sound, and any other is heat maps. Sounds that are
 * drawn together share every scale.
 */
public final class StatisticFigures {
  private static final int COLUMNS = 3;
  private static final int PANEL_WIDTH = 310;
  private static final int PANEL_HEIGHT = 245;
  private static final int HEADING = 26;

  private StatisticFigures() {}

  /** One class in full, for one sound or several. */
  public static Figure of(Statistic statistic, List<Statistics> sounds) {
    return of((StatisticClass) statistic, sounds);
  }

  /** The same for any class, ours or your own. */
  public static Figure of(StatisticClass statistic, List<Statistics> sounds) {
    requireSome(sounds);
    if (statistic == Statistic.HISTOGRAM) {
      var panels = IntStream.rangeClosed(1, COLUMNS).mapToObj(i -> histogramAt(i / 4.0, sounds));
      return page(panels.toList(), StatisticCurves.legendRoom(sounds));
    }
    if (isCurve(statistic, sounds)) {
      return alone(StatisticCurves.of(statistic, sounds), sounds);
    }
    String title = StatisticStyle.title(statistic);
    var blocks = new ArrayList<Figure>();
    var panels = new ArrayList<Figure>();
    for (Statistics sound : sounds) {
      var slices = slices(statistic, sound, sounds);
      if (slices.size() == 1) {
        panels.add(slices.get(0).figure().title(sound.name()));
      } else {
        var maps = slices.stream().map(slice -> slice.figure().title(slice.name())).toList();
        blocks.add(
            headed(page(maps, maps.size() == 4 ? 2 : COLUMNS, 0), title + ": " + sound.name()));
      }
    }
    if (panels.size() == 1 && blocks.isEmpty()) {
      return panels.get(0).title(title + ": " + sounds.get(0).name()).size(440, 365);
    }
    if (!panels.isEmpty()) {
      blocks.add(headed(page(panels, 0), title));
    }
    return stacked(blocks).sharedScales();
  }

  /** The distribution of the envelope in the band nearest a frequency in hertz, beside noise's. */
  public static Figure histogram(double hertz, List<Statistics> sounds) {
    requireSome(sounds);
    for (Statistics sound : sounds) {
      Require.between("A band's frequency in Hz", hertz, 0, sound.settings().sampleRate() / 2.0);
    }
    return alone(StatisticCurves.histogram(hertz, sounds), sounds);
  }

  /**
   * The papers' classes on one page, with those of ours that the sound needs. Of a class that has
   * many maps, it shows the first and the last.
   */
  public static Figure summary(Statistics statistics) {
    var sounds = List.of(statistics);
    // The heading names the sound, so the legends need not.
    var panels = new ArrayList<>(curves(List.of(statistics.named(""))));
    for (StatisticClass statistic : mapped(sounds)) {
      panels.addAll(briefMaps(statistic, statistics, sounds));
    }
    return headed(page(panels, 0), "Statistics of " + statistics.name());
  }

  /** The summaries of several sounds as one: curves overlaid, and maps side by side. */
  public static Figure compare(List<Statistics> sounds) {
    requireSome(sounds);
    if (sounds.size() == 1) {
      return summary(sounds.get(0));
    }
    var blocks = new ArrayList<Figure>();
    var curves = curves(sounds);
    if (!curves.isEmpty()) {
      blocks.add(page(curves, StatisticCurves.legendRoom(sounds)));
    }
    for (StatisticClass statistic : mapped(sounds)) {
      var maps = sounds.stream().map(sound -> briefMaps(statistic, sound, sounds)).toList();
      int count = maps.stream().mapToInt(List::size).min().orElseThrow();
      for (int slice = 0; slice < count; slice++) {
        blocks.add(sideBySide(maps, slice, sounds).sharedScales());
      }
    }
    return stacked(blocks);
  }

  /** One of each sound's maps, under their title if they agree in it. */
  private static Figure sideBySide(List<List<Figure>> maps, int slice, List<Statistics> sounds) {
    String title = maps.get(0).get(slice).title();
    var panels = new ArrayList<Figure>();
    for (int i = 0; i < sounds.size(); i++) {
      Figure map = maps.get(i).get(slice);
      panels.add(
          map.title(sounds.get(i).name() + (map.title().equals(title) ? "" : ": " + map.title())));
    }
    // Two maps across the width of three panels are taller too, so that matrices stay square.
    return headed(page(panels, sounds.size() == 2 ? PANEL_WIDTH / 2 - HEADING : 0), title);
  }

  private static List<Figure> curves(List<Statistics> sounds) {
    return shown(sounds)
        .filter(statistic -> isCurve(statistic, sounds))
        .map(
            statistic ->
                statistic == Statistic.HISTOGRAM
                    ? histogramAt(0.5, sounds)
                    : StatisticCurves.of(statistic, sounds))
        .toList();
  }

  private static List<StatisticClass> mapped(List<Statistics> sounds) {
    return shown(sounds).filter(statistic -> !isCurve(statistic, sounds)).toList();
  }

  /** The classes that all of the sounds have, less further ones that none of them needs. */
  private static Stream<StatisticClass> shown(List<Statistics> sounds) {
    Stream<Statistic> ours =
        sounds.get(0).classes().stream()
            .filter(statistic -> sounds.stream().allMatch(one -> one.classes().contains(statistic)))
            .filter(
                statistic ->
                    statistic == Statistic.HISTOGRAM
                        || sounds.stream().anyMatch(one -> one.relevant().contains(statistic)));
    return Stream.concat(
        ours,
        sounds.get(0).custom().stream()
            .filter(own -> sounds.stream().allMatch(one -> one.custom().contains(own))));
  }

  private static boolean isCurve(StatisticClass statistic, List<Statistics> sounds) {
    return statistic == Statistic.HISTOGRAM
        || StatisticViews.dimensions(statistic, sounds.get(0)).size() == 1;
  }

  /** In the band that lies this fraction of the way up the bank. */
  private static Figure histogramAt(double fraction, List<Statistics> sounds) {
    double[] centres = CochlearBank.of(sounds.get(0).settings()).centres();
    return StatisticCurves.histogram(centres[(int) (fraction * centres.length)], sounds);
  }

  private static List<Figure> briefMaps(
      StatisticClass statistic, Statistics sound, List<Statistics> sounds) {
    var slices = slices(statistic, sound, sounds);
    String title = StatisticStyle.title(statistic);
    if (slices.size() == 1) {
      return List.of(slices.get(0).figure().title(title));
    }
    String brief =
        statistic instanceof Statistic ours && title.endsWith(ours.name()) ? ours.name() : title;
    return Stream.of(slices.get(0), slices.get(slices.size() - 1))
        .map(slice -> slice.figure().title(brief + ", " + slice.name()))
        .toList();
  }

  private static List<StatisticMaps.Slice> slices(
      StatisticClass statistic, Statistics sound, List<Statistics> sounds) {
    var style = StatisticStyle.of(statistic, sounds);
    return StatisticMaps.of(
        style, StatisticViews.dimensions(statistic, sound), style.values(statistic, sound));
  }

  private static Figure alone(Figure curves, List<Statistics> sounds) {
    return curves.size(560, 300 + StatisticCurves.legendRoom(sounds) / 2);
  }

  private static Figure page(List<Figure> panels, int extraHeight) {
    return page(panels, COLUMNS, extraHeight);
  }

  private static Figure page(List<Figure> panels, int mostColumns, int extraHeight) {
    int columns = Math.min(mostColumns, panels.size());
    var sized =
        panels.stream().map(panel -> panel.size(PANEL_WIDTH, PANEL_HEIGHT + extraHeight)).toList();
    return Figure.grid(columns, sized);
  }

  private static Figure headed(Figure figure, String title) {
    return figure.title(title).size(figure.width(), figure.height() + HEADING);
  }

  private static Figure stacked(List<Figure> blocks) {
    return blocks.size() == 1 ? blocks.get(0) : Figure.column(blocks.toArray(Figure[]::new));
  }

  private static void requireSome(List<Statistics> sounds) {
    if (sounds.isEmpty()) {
      throw new TextureLabException("There is nothing to draw. Give at least one texture.");
    }
  }
}
