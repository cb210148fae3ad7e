package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texturelab.explore.Homogeneity;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Segments;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/** Statistics by segment, after Figures 9 to 11 of Saulnier (2013). */
public final class HomogeneityFigures {
  private static final List<Statistic> MOMENTS =
      List.of(Statistic.MEAN, Statistic.VARIANCE, Statistic.SKEW, Statistic.KURTOSIS);

  private HomogeneityFigures() {}

  /** A row of moments for each sound, on shared scales, above the variances of them all. */
  public static Figure overview(Homogeneity... sounds) {
    Figure variances = variances(sounds);
    Figure moments =
        Figure.column(
            Arrays.stream(sounds).map(HomogeneityFigures::moments).toArray(Figure[]::new));
    return Figure.column(moments.sharedScales(), variances.size(moments.width(), 270));
  }

  /** The four moments of each band: a curve for each segment that sounds, and their mean. */
  public static Figure moments(Homogeneity sound) {
    var panels = MOMENTS.stream().map(moment -> moment(sound, moment)).toList();
    return Figure.grid(MOMENTS.size(), panels)
        .title(
            sound.name()
                + ": "
                + sound.segments().size()
                + " segments of "
                + Numbers.brief(sound.segmentSeconds())
                + " s")
        .size(960, 270);
  }

  private static Figure moment(Homogeneity sound, Statistic moment) {
    Statistics first = sound.segments().get(0).statistics();
    Dimension bands = first.dimensions(moment).get(0);
    var series = new ArrayList<Series>();
    for (Segments.Segment segment : sound.segments()) {
      if (!segment.silent()) {
        String name = series.isEmpty() ? "segment" : "";
        series.add(
            Series.line(name, bands.toArray(), segment.statistics().values(moment)).colour(0));
      }
    }
    series.add(Series.line("mean", bands.toArray(), sound.mean(moment)).colour(1));
    return Figure.of(
        StatisticMaps.axis(bands), StatisticStyle.of(moment, List.of(first)).axis(), series);
  }

  /** The variance of modulation power against segment length, beside pink noise. */
  public static Figure variances(Homogeneity... sounds) {
    if (sounds.length == 0) {
      throw new TextureLabException("There is nothing to draw. Give at least one Homogeneity.");
    }
    var series = new ArrayList<Series>();
    for (int i = 0; i < sounds.length; i++) {
      series.add(
          Series.markedLine(sounds[i].name(), sounds[i].lengths(), sounds[i].variances())
              .inTurn(i));
    }
    // Sounds that fill the same bands have the same reference, and it is drawn in the same place.
    for (int i = 0; i < sounds.length; i++) {
      String name = i == 0 ? "pink noise" : "";
      series.add(Series.line(name, sounds[i].lengths(), sounds[i].noiseVariances()).reference());
    }
    return Figure.of(Axis.log("Segment length (s)"), Axis.log("Variance"), series)
        .title("Variance of modulation power over segments")
        .size(560, 320);
  }
}
