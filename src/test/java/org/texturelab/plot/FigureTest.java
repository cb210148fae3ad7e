package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knowm.xchart.BitmapEncoder;
import org.texturelab.dsp.Erb;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class FigureTest {
  private static final int BLUE = 0xFF0072B2;
  private static final double[] TWO = {0, 1};

  private static BufferedImage picture(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(figure.toPng(96)));
  }

  /** The colour at an x, and a fraction of the way up the plot. */
  private static int colourAt(Figure figure, double x, double up) throws IOException {
    var place = figure.locate(x, x);
    return picture(figure)
        .getRGB((int) place.getX(), (int) (place.getMaxY() - up * place.getHeight()));
  }

  @ParameterizedTest
  @EnumSource(AxisScale.class)
  void aMarkerLiesWhereItsAxesSay(AxisScale scale) throws IOException {
    var figure =
        Figure.of(
            Axis.frequency(scale).range(20, 10_000),
            Axis.log("y").range(1, 10_000),
            Series.markers("", new double[] {3000}, new double[] {1000}));
    assertThat(colourAt(figure, 3000, 0.75)).isEqualTo(BLUE);
    assertThat(colourAt(figure, 3000, 0.7)).isNotEqualTo(BLUE);
  }

  /** The limits on the colours are regression bounds. */
  @Test
  void aToneLiesAtItsFrequencyOnEveryScale() throws IOException {
    var tone = Signals.sine(1250, 1, 1, 20_000);
    var heights =
        Map.of(
            AxisScale.LINEAR,
            0.125,
            AxisScale.LOG,
            Math.log(1250 / 20.0) / Math.log(500),
            AxisScale.ERB,
            Erb.number(1250) / Erb.number(10_000));
    for (var height : heights.entrySet()) {
      var figure = SoundFigures.spectrogram(tone, height.getKey());
      assertThat(new Color(colourAt(figure, 0.5, height.getValue())).getRed()).isGreaterThan(240);
      assertThat(new Color(colourAt(figure, 0.5, height.getValue() + 0.1)).getRed()).isLessThan(40);
    }
  }

  @Test
  void silenceHasTheBottomColour() throws IOException {
    var figure = SoundFigures.spectrogram(Sound.of(new double[20_000], 20_000), AxisScale.LINEAR);
    assertThat(colourAt(figure, 0.5, 0.5)).isEqualTo(ColourMap.EMBER.colours()[0]);
  }

  /** The limit on the colour is a regression bound. */
  @Test
  void oneHotCellInHalfAMillionStillShows() throws IOException {
    double[][] power = new double[5000][100];
    power[2501][50] = 1;
    var figure =
        Figure.of(
            Axis.time(),
            Axis.linear("y"),
            HeatMap.decibels(
                "dB",
                IntStream.range(0, 5000).asDoubleStream().toArray(),
                IntStream.range(0, 100).asDoubleStream().toArray(),
                power));
    assertThat(new Color(colourAt(figure, 2501, 0.505)).getRed()).isGreaterThan(200);
    assertThat(figure.toSvg().split("<image ", -1)).as("the map and its bar").hasSize(3);
  }

  /** The limit on the colour is a regression bound. */
  @Test
  void oneSpikeInALongWaveformStillShows() throws IOException {
    double[] samples = new double[3_000_000];
    samples[1_234_567] = 1;
    var figure = SoundFigures.waveform(Sound.of(samples, 20_000));
    assertThat(new Color(colourAt(figure, 1_234_567 / 20_000.0, 0.85)).getRed()).isLessThan(200);
  }

  @Test
  void zeroIsTheMiddleOfADivergingMap() throws IOException {
    var figure =
        Figure.of(
            Axis.linear("x"),
            Axis.linear("y"),
            HeatMap.diverging("r", TWO, TWO, new double[][] {{0, 0}, {-0.1, 0.8}}));
    int[] colours = ColourMap.DIVERGING.colours();
    assertThat(colourAt(figure, 0, 0.25)).isEqualTo(colours[colours.length / 2]);
    assertThat(colourAt(figure, 1, 0.75)).isEqualTo(colours[colours.length - 1]);
  }

  @Test
  void sequentialMapsGrowSteadilyLighter() {
    for (var map : List.of(ColourMap.EMBER, ColourMap.OCEAN)) {
      int[] colours = map.colours();
      assertThat(
              IntStream.iterate(0, i -> i < colours.length, i -> i + 4)
                  .mapToObj(i -> new Color(colours[i]))
                  .map(
                      c ->
                          0.2126 * Math.pow(c.getRed(), 2.2)
                              + 0.7152 * Math.pow(c.getGreen(), 2.2)
                              + 0.0722 * Math.pow(c.getBlue(), 2.2))
                  .toList())
          .isSorted();
    }
  }

  @Test
  void comparedPanelsShareScalesAndLineUp() {
    var small = Figure.of(Axis.time(), Axis.linear("y"), Series.line("", TWO, TWO));
    var large =
        Figure.of(
            Axis.time(),
            Axis.linear("y"),
            Series.line("", new double[] {0, 4}, new double[] {-12_345, 0}));
    assertThat(Figure.column(small, large).locate(0, 1).getX())
        .isEqualTo(large.locate(0, 1).getX())
        .isGreaterThan(small.locate(0, 1).getX());
    var shared = Figure.column(small, large).sharedScales().parts();
    assertThat(shared.get(0).locate(0, 4)).isEqualTo(shared.get(1).locate(0, 4));
  }

  @Test
  void emptyFlatAndBrokenDataStillDraw() throws IOException {
    double[] broken = {Double.NaN, Double.POSITIVE_INFINITY};
    var figures = new ArrayList<Figure>();
    for (AxisScale scale : AxisScale.values()) {
      var axis = Axis.of("", scale);
      figures.add(Figure.of(axis, axis));
      for (double[] y : List.of(new double[2], new double[] {-1e6, -1e6}, broken)) {
        figures.add(
            Figure.of(
                axis,
                axis,
                Series.line("a", TWO, y).dashed(),
                Series.bars("a", y, TWO),
                Series.band("", TWO, y, y)));
        figures.add(Figure.of(axis, axis, HeatMap.of("", TWO, TWO, new double[][] {y, y})));
      }
      figures.add(SoundFigures.spectrogram(Sound.of(new double[0], 400), scale));
    }
    figures.add(SoundFigures.waveform(Sound.of(new double[1], 400)));
    var grid = Figure.grid(4, figures);
    assertThat(picture(grid).getWidth()).isEqualTo(grid.width());
  }

  @Test
  void theChartTakesMoreSeriesAndLeavesTheFigureAlone() {
    var figure = Figure.of(Axis.log("x").range(1, 100), Axis.linear("y").range(0, 2)).title("t");
    var chart = figure.chart();
    chart
        .addSeries("mine", new double[] {1, 100}, new double[] {1, 1})
        .setLineColor(Color.RED)
        .setLineStyle(new java.awt.BasicStroke(60));
    assertThat(BitmapEncoder.getBufferedImage(chart).getRGB(360, 150))
        .isEqualTo(Color.RED.getRGB());
    assertThat(figure.chart().getSeriesMap()).isEmpty();
  }

  @Test
  void mistakesAreNamed() {
    var figure = Figure.of(Axis.log("x"), Axis.linear("y"));
    assertThatThrownBy(() -> figure.xRange(0, 1)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> figure.yRange(2, 1)).hasMessageContaining("2 to 1");
    assertThatThrownBy(() -> figure.save("a.jpg")).hasMessageContaining(".png, .svg or .pdf");
    assertThatThrownBy(() -> figure.toPng(10_000)).hasMessageContaining("Lower the DPI");
    assertThatThrownBy(() -> Series.line("", TWO, new double[3]))
        .hasMessageContaining("2 x and 3 y");
    assertThatThrownBy(() -> Figure.row(figure, figure).size(120, 120).toSvg())
        .hasMessageContaining("Enlarge");
  }
}
