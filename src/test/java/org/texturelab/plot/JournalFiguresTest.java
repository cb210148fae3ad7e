package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.texturelab.notebook.Notebook.plot;
import static org.texturelab.notebook.Notebook.spectrogram;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries.Kind;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.plot.internal.panel.Scale;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class JournalFiguresTest {
  private static final Sound NOISE = Signals.noise(4, 44_100, 1).resample(20_000).named("fine");
  private static final Figure FIT = plot(ArModel.fit(NOISE, 8), Spectrum.welch(NOISE));
  private static final double NONE = Double.NaN;
  private static final Table TABLE =
      Table.create(
          IntColumn.create("band_hz", new Integer[] {4000, 100, null, 1000, 100}),
          DoubleColumn.create("value", 4, 1, 9, NONE, 7),
          StringColumn.create("sound", "rain", "rain", "rain", "rain", ""),
          StringColumn.create("take", "e", "d", "c", "b", "a"));

  @TempDir Path folder;

  private static Panel panel(Figure figure) {
    return ((Figure.Single) figure.content).panel().fitted();
  }

  private static Range yLimits(Figure figure) {
    return panel(figure).y().limits();
  }

  private String poppler(String program, Figure figure, String... after) throws Exception {
    Path file = folder.resolve("figure.pdf");
    var command = new ArrayList<>(List.of(Outside.program(program).toString(), file.toString()));
    command.addAll(List.of(after));
    figure.save(file);
    var process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @ParameterizedTest
  @CsvSource({"8.5,7", "8.5,9", "17,8"})
  void aPdfHasItsWidthAndItsLabelsAsTextInEmbeddedFonts(double cm, double points) throws Exception {
    Figure figure = Figure.row(spectrogram(NOISE), FIT).lettered().widthCm(cm).fontSize(points);
    var size = Pattern.compile("Page size: +(\\S+)").matcher(poppler("pdfinfo", figure));
    assertThat(size.find()).isTrue();
    assertThat(Double.parseDouble(size.group(1))).isCloseTo(cm / 2.54 * 72, within(0.01));
    assertThat(poppler("pdftotext", figure, "-"))
        .contains("fine", "AR − measured (dB)", "Level (dBFS)", "Frequency (Hz)", "Time (s)");
    assertThat(poppler("pdffonts", figure).lines().skip(2))
        .hasSize(2)
        .allMatch(line -> line.matches(".*DejaVuSans.* yes +yes +yes .*"));
  }

  @Test
  void labelsThatTheFontCannotSetCanStillBeSearched() throws Exception {
    var figure = Figure.of(Axis.linear("a\u200bb\u0085"), Axis.linear("<b>&")).title("風鈴 one");
    assertThat(poppler("pdftotext", figure, "-")).contains("風鈴 one", "<b>&");
  }

  @Test
  void svgAndPngHaveTheSizeInCentimetres() throws IOException {
    Figure figure = spectrogram(NOISE).heightCm(4).widthCm(8.5);
    assertThat(figure.toSvg()).contains("width=\"8.5cm\" height=\"4cm\"");
    var image = ImageIO.read(new ByteArrayInputStream(figure.toPng(254)));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(850, 400);
  }

  @Test
  void twoPanelsFitInOneColumn() {
    var spectrum = plot(Spectrum.welch(NOISE));
    assertThat(Figure.row(spectrogram(NOISE), spectrum).widthCm(8.5).heightCm(4).toSvg())
        .contains("Density (dB/Hz)")
        .doesNotContain("…");
    assertThat(FIT.widthCm(8.5).heightCm(4).toSvg()).contains("Frequency (Hz)").doesNotContain("…");
  }

  @Test
  void xRangeFitsYToWhatIsInViewUnlessYWasGiven() {
    double[] x = {0, 1, 2, 3};
    Figure line = plot(x, new double[] {10, 20, 40, 1000});
    // From 15 to 30 where the line crosses the sides, with margins of 5%.
    assertThat(yLimits(line.xRange(0.5, 1.5))).isEqualTo(new Range(14.25, 30.75));
    assertThat(yLimits(line.yRange(0, 5).xRange(0.5, 1.5))).isEqualTo(new Range(0, 5));
    var shared = Figure.row(line, plot(x, new double[] {-60, 0, 0, 0})).sharedScales();
    assertThat(shared.xRange(0, 1).parts())
        .allSatisfy(part -> assertThat(yLimits(part)).isEqualTo(new Range(-63, 20.5)));
    Figure waveform = plot(Sound.of(new double[] {0.01, -0.01, 0.01, 0, 0, 0, 1, 1}, 1000));
    assertThat(yLimits(waveform.xRange(0, 0.003)).max()).isBetween(0.01, 0.012);
  }

  @Test
  void theDifferenceOfAFitIsScaledToWhereThereIsSignal() {
    Figure difference = FIT.parts().get(1);
    assertThat(Range.of(panel(difference).series().get(0).y(), Scale.LINEAR).max())
        .isGreaterThan(30);
    assertThat(yLimits(difference).max()).isLessThan(20);
    assertThat(yLimits(difference.xRange(9600, 10_000)).max()).isGreaterThan(30);
  }

  @Test
  void aTableIsSortedByXWithinGroupsAndKeepsItsGaps() {
    Panel panel = panel(plot(TABLE, "band_hz", "value", "sound"));
    assertThat(panel.series()).extracting(one -> one.name()).containsExactly("rain", "(missing)");
    assertThat(panel.series().get(0).x()).containsExactly(100, 1000, 4000);
    assertThat(panel.series().get(0).y()).containsExactly(1, NONE, 4);
    assertThat(panel.x().label()).isEqualTo("Band (Hz)");
    assertThat(panel.x().scale()).isEqualTo(Scale.LOG);
    assertThat(panel(plot(TABLE, "band_hz", "value")).series().get(0).kind())
        .isEqualTo(Kind.MARKERS);
  }

  @Test
  void textGivesBarsAndAnEmptyTableGivesAxes() {
    Panel bars = panel(plot(TABLE, "take", "band_hz"));
    assertThat(bars.x().categories()).containsExactly("e", "d", "c", "b", "a");
    assertThat(bars.series().get(0).y()).containsExactly(4000, 100, NONE, 1000, 100);
    for (String x : List.of("take", "band_hz")) {
      assertThat(plot(TABLE.emptyCopy(), x, "value", "sound").toSvg()).contains(">Value<");
    }
  }

  @Test
  void aWrongColumnListsTheRightOnes() {
    assertThatThrownBy(() -> plot(TABLE, "hertz", "value"))
        .hasMessageContainingAll("\"hertz\"", "band_hz, value, sound, take");
    assertThatThrownBy(() -> plot(TABLE, "value", "sound")).hasMessageEndingWith("band_hz, value.");
  }
}
