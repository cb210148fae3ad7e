package org.texturelab.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.plot.Figure;
import org.texturelab.plot.StatisticFigures;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.table.Tables;
import org.texturelab.texture.Texture;
import tech.tablesaw.api.Table;

/** Figures and tables of textures, in which a stereo one shows each channel and what is between. */
final class TextureViews {

  private static final List<Statistic> BETWEEN =
      Arrays.stream(Statistic.values()).filter(Statistic::isBetweenChannels).toList();

  private static final int PANEL_WIDTH = 310;
  private static final int PANEL_HEIGHT = 270;

  private TextureViews() {}

  /** The statistics of each channel of each texture. */
  static List<Statistics> channels(Texture... textures) {
    return Arrays.stream(textures)
        .flatMap(texture -> IntStream.range(0, texture.channelCount()).mapToObj(texture::channel))
        .map(Texture::statistics)
        .toList();
  }

  private static List<Statistics> holding(StatisticClass statistic, Texture... textures) {
    return statistic instanceof Statistic ours && ours.isBetweenChannels()
        ? Arrays.stream(textures).map(Texture::statistics).toList()
        : channels(textures);
  }

  static Figure figure(StatisticClass statistic, Texture... textures) {
    return StatisticFigures.of(statistic, holding(statistic, textures));
  }

  static Figure figure(Texture... textures) {
    Figure own = StatisticFigures.compare(channels(textures));
    if (Arrays.stream(textures).allMatch(texture -> texture.channelCount() == 1)) {
      return own;
    }
    return Figure.column(
        Figure.grid(
            BETWEEN.size(),
            BETWEEN.stream()
                .map(each -> figure(each, textures).size(PANEL_WIDTH, PANEL_HEIGHT))
                .toList()),
        own);
  }

  static Table table(StatisticClass statistic, Texture texture) {
    return Tabulations.of(
        holding(statistic, texture).stream().map(each -> Tables.of(each, statistic)).toList());
  }

  static Table table(Texture texture) {
    var tables = new ArrayList<Table>();
    channels(texture).forEach(each -> tables.add(Tables.of(each)));
    if (texture.channelCount() > 1) {
      tables.add(Tables.of(texture.statistics(), Set.copyOf(BETWEEN)));
    }
    return Tabulations.of(tables);
  }
}
