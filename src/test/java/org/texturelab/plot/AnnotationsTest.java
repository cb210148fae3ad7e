package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.BitmapEncoder;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.testing.RecordingHost;

class AnnotationsTest {
  private static final double[] X = {1, 10, 100};
  private static final double[] Y = {2, 20, 200};

  private static Figure empty(AxisScale scale) {
    return Figure.of(Axis.of("x", scale).range(1, 100), Axis.of("y", scale).range(1, 300));
  }

  private static BufferedImage picture(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(figure.toPng(96)));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @ParameterizedTest
  @EnumSource(AxisScale.class)
  void eachMarkIsDrawnAtItsXOnAnyScale(AxisScale scale) throws IOException {
    Figure plain = empty(scale);
    int[] before = pixels(picture(plain));
    var at = plain.locate(20, 40);
    for (Series mark :
        List.of(
            Series.span("", 20, 40),
            Series.arrow(20, 100, 40, 100),
            Series.errorBars(
                "",
                new double[] {20, 40},
                new double[] {50, 50},
                new double[] {-5, 10},
                new double[] {90, 90}))) {
      int[] after = pixels(picture(plain.with(mark)));
      var columns =
          IntStream.range(0, after.length)
              .filter(i -> after[i] != before[i])
              .map(i -> i % plain.width())
              .summaryStatistics();
      assertThat((double) columns.getMin()).isCloseTo(at.getMinX(), within(5.0));
      assertThat((double) columns.getMax()).isCloseTo(at.getMaxX(), within(5.0));
    }
  }

  @Test
  void widthAndOpacityChangeHowMuchInkThereIs() throws IOException {
    for (Series series : List.of(Series.line("", X, Y), Series.markers("", X, Y))) {
      assertThat(light(series.width(12))).isLessThan(light(series));
      assertThat(light(series.opacity(0.3))).isGreaterThan(light(series));
    }
  }

  private static long light(Series series) throws IOException {
    return Arrays.stream(pixels(picture(empty(AxisScale.LOG).with(series))))
        .mapToLong(rgb -> (rgb >> 16) & 0xFF)
        .sum();
  }

  @Test
  void textStaysTextInSvgAndHtml() {
    Figure figure = empty(AxisScale.LINEAR).with(Series.text("<b>a&\"b</b>", 20, 100));
    assertThat(figure.toSvg()).contains("&lt;b&gt;a&amp;").doesNotContain("<b>");
    assertThat(figure.toHtml()).contains("&lt;b&gt;a&amp;").doesNotContain("<b>", "\"b");
  }

  @Test
  void aSeriesGoesToThePanelsWhoseAxesItBelongsOn() {
    Sound rain = Examples.rain(1, 1);
    Figure fit = ArFigures.fit(ArModel.fit(rain, 10), Spectrum.welch(rain));
    double[] hertz = {100, 1000};
    assertThat(holders(fit.with(Series.line("mine", hertz, new double[] {-70, -70}))))
        .containsExactly(true, false);
    assertThat(holders(fit.with(Series.line("mine", hertz, new double[] {1, 1}))))
        .containsExactly(false, true);
    assertThat(holders(fit.with(Series.span("mine", 100, 200)))).containsExactly(true, true);
    assertThat(holders(fit.withPart(1, part -> part.with(Series.span("mine", 100, 200)))))
        .containsExactly(false, true);
    assertThatThrownBy(() -> fit.withPart(2, part -> part)).hasMessageContaining("from 0 to 1");
  }

  private static List<Boolean> holders(Figure figure) {
    return figure.parts().stream()
        .map(part -> part.chart().getSeriesMap().containsKey("mine"))
        .toList();
  }

  @Test
  void neighboursOnOneColourScaleShareOneBar() {
    List<Figure> maps =
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                top ->
                    Figure.of(
                        Axis.time(),
                        Axis.linear("y"),
                        HeatMap.of(
                            "Depth",
                            new double[] {0, 1},
                            new double[] {0},
                            new double[][] {{0}, {top}})))
            .toList();
    assertThat(Figure.grid(3, maps).toSvg().split(">Depth</text>", -1)).hasSize(6);
    assertThat(Figure.grid(3, maps).sharedScales().toSvg().split(">Depth</text>", -1)).hasSize(2);
  }

  @Test
  void aLegendCanBeTurnedOff() {
    Figure figure = empty(AxisScale.LINEAR).with(Series.line("mine", X, Y));
    assertThat(figure.toSvg()).contains(">mine</text>");
    assertThat(figure.withoutLegend().toSvg()).doesNotContain(">mine</text>").contains("for mine");
  }

  @Test
  void whatIsAddedToAChartIsDrawnOrNoted() {
    var plain = empty(AxisScale.LINEAR).chart();
    plain.addSeries("mine", X, Y);
    var barred = empty(AxisScale.LINEAR).chart();
    barred.addSeries("mine", X, Y, new double[] {1, 15, 50});
    try (var host = new RecordingHost()) {
      assertThat(pixels(BitmapEncoder.getBufferedImage(barred)))
          .isNotEqualTo(pixels(BitmapEncoder.getBufferedImage(plain)));
      assertThat(host.notes).isEmpty();
      plain.addAnnotation(new AnnotationText("knee", 10, 20, false));
      plain.getStyler().setYAxisLogarithmic(true);
      BitmapEncoder.getBufferedImage(plain);
      assertThat(String.join(" ", host.notes)).contains("Series.text", "yScale");
    }
  }

  @Test
  void aCharacterThatNoFontHasGetsANote() {
    try (var host = new RecordingHost()) {
      empty(AxisScale.LINEAR).title("Größe").toPng(96);
      assertThat(host.notes).isEmpty();
      empty(AxisScale.LINEAR).title("a " + Character.toString(0xDFFF0)).toPng(96);
      assertThat(host.notes).singleElement().asString().contains("No font");
    }
  }

  @Test
  void anSvgCarriesTheGlyphsOfItsText() throws Exception {
    var font =
        Pattern.compile("font/ttf;base64,([^)]+)")
            .matcher(empty(AxisScale.LINEAR).title("Größe").toSvg());
    assertThat(font.find()).isTrue();
    var embedded =
        java.awt.Font.createFont(
            java.awt.Font.TRUETYPE_FONT,
            new ByteArrayInputStream(Base64.getDecoder().decode(font.group(1))));
    assertThat(embedded.canDisplayUpTo("Größe xy 100")).isEqualTo(-1);
    assertThat(embedded.canDisplay('Z')).isFalse();
  }
}
