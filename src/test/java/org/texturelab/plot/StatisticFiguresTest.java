package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.notebook.Renderers;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.plot.internal.panel.Scale;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

class StatisticFiguresTest {
  private static final Statistics FIRE = Statistics.of(Examples.fire(2, 1));
  private static final Statistics CLOCK = Statistics.of(Examples.clock(2, 1));
  private static final Statistics NOISE = Statistics.of(Examples.pinkNoise(6, 7));

  private static List<Panel> panels(Figure figure) {
    return figure.content instanceof Figure.Single single
        ? List.of(single.panel())
        : figure.parts().stream().flatMap(part -> panels(part).stream()).toList();
  }

  private static double cell(Panel panel, int x, int y) {
    return Objects.requireNonNull(panel.heat())
        .cells()
        .mean(new int[] {x, x + 1}, new int[] {y, y + 1});
  }

  @ParameterizedTest
  @EnumSource(Statistic.class)
  void everyClassIsDrawnWithTheNamesOfItsSounds(Statistic statistic) {
    assertThat(StatisticFigures.of(statistic, List.of(FIRE)).toSvg()).contains(FIRE.name());
    assertThat(StatisticFigures.of(statistic, List.of(FIRE, CLOCK)).toSvg())
        .contains(FIRE.name(), CLOCK.name())
        .doesNotContain("NaN");
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void aMarginalStandsBesideThatOfNoise() {
    var series = panels(StatisticFigures.of(Statistic.VARIANCE, List.of(FIRE))).get(0).series();
    assertThat(series.get(0).y()).isEqualTo(FIRE.values(Statistic.VARIANCE));
    assertThat(series.get(1).name()).isEqualTo("pink noise");
    // A Rayleigh envelope to the power 0.3 has σ²/μ² = Γ(1.3)/Γ(1.15)² − 1.
    assertThat(series.get(1).y()[8]).isCloseTo(0.0309, within(0.003));
  }

  @Test
  void eachMatrixOfC1HoldsItsOwnOctave() {
    var maps = panels(StatisticFigures.of(Statistic.C1, List.of(FIRE)));
    int octaves = FIRE.dimensions(Statistic.C1).get(2).size();
    assertThat(maps).hasSize(octaves);
    assertThat(cell(maps.get(4), 20, 9)).isEqualTo(FIRE.byBand(Statistic.C1)[9][20 * octaves + 4]);
    assertThat(cell(maps.get(4), 9, 9)).isEqualTo(1);
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void pinkNoiseHasTheModulationPowerOfTheReference() {
    var style = StatisticStyle.of(Statistic.MODULATION, List.of(NOISE));
    assertThat(Vectors.mean(style.values(Statistic.MODULATION, NOISE))).isCloseTo(0, within(1.0));
  }

  @Test
  void evenQuantilesGiveALevelDensityOfUnitArea() {
    double[] quantiles = IntStream.range(0, 128).mapToDouble(i -> (i + 0.5) / 64).toArray();
    double[] centres = IntStream.range(-1, 11).mapToDouble(i -> 0.2 * i + 0.1).toArray();
    double[] density = StatisticCurves.density(quantiles, centres);
    assertThat(density[5]).isCloseTo(0.5, within(1e-9));
    assertThat(0.2 * Vectors.sum(density)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aComparisonHasOneScaleForEachQuantity() {
    var ranges =
        panels(StatisticFigures.compare(List.of(FIRE, CLOCK, NOISE))).stream()
            .map(Panel::heat)
            .filter(Objects::nonNull)
            .collect(
                Collectors.groupingBy(
                    heat -> heat.bar().label(),
                    Collectors.mapping(heat -> heat.bar().limits(), Collectors.toSet())));
    assertThat(ranges).isNotEmpty().allSatisfy((label, all) -> assertThat(all).hasSize(1));
  }

  @Test
  void manySoundsAndOtherModelsCanBeCompared() {
    var sounds = new ArrayList<Statistics>();
    for (int i = 0; i < 11; i++) {
      sounds.add(FIRE.named("a long name, which fills a line of the legend " + i));
    }
    var small = ModelSettings.standard().withSampleRate(8000).withBands(10);
    sounds.add(Statistics.of(Examples.rain(1.5, 1), small).named("<b>rain</b>"));
    assertThat(StatisticFigures.compare(sounds).toSvg()).contains("&lt;b&gt;rain");
  }

  @Test
  void anUnforeseenClassIsLabelledFromItsDimensions() {
    var dimensions =
        List.of(
            new Dimension("band_hz", List.of(100.0, 200.0)),
            new Dimension("time_lag_s", List.of(0.01, 0.1, 1.0)),
            new Dimension("order", List.of(1.0, 2.0)));
    var style = StatisticStyle.of(Statistic.HISTOGRAM, List.of(FIRE));
    var slices =
        StatisticMaps.of(style, dimensions, IntStream.range(0, 12).asDoubleStream().toArray());
    assertThat(slices).extracting(StatisticMaps.Slice::name).containsExactly("order 1", "order 2");
    Panel second = panels(slices.get(1).figure()).get(0);
    assertThat(second.x().label()).isEqualTo("Time lag (s)");
    assertThat(second.x().scale()).isEqualTo(Scale.LOG);
    assertThat(cell(second, 2, 1)).isEqualTo(11);
  }

  @Test
  void aTextureShowsItselfAsItsSummary() {
    var texture = Texture.of(Examples.rain(1.5, 1)).named("shower");
    assertThat(Notebook.plot(texture).altText())
        .contains(
            "Statistics of shower", "Envelope skew", "Modulation power", "C2, imaginary part");
    assertThat(Renderers.render(texture).bundle()).containsKey("image/png");
  }

  @Test
  void aFurtherClassIsSummarizedOnlyWhereASoundNeedsIt() {
    assertThat(StatisticFigures.summary(NOISE).altText()).doesNotContain("Rhythm", "Pitch");
    Statistics clock = Statistics.of(Examples.clock(3, 1));
    assertThat(StatisticFigures.summary(clock).altText()).contains("Rhythm");
    assertThat(StatisticFigures.compare(List.of(NOISE, clock)).altText()).contains("Rhythm");
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void theTypicalSpectrumOfPinkNoiseFallsTenDecibelsADecade() {
    Panel panel = panels(StatisticFigures.of(Statistic.TYPICAL_SPECTRUM, List.of(NOISE))).get(0);
    PanelSeries curve = panel.series().get(0);
    assertThat(panel.x().scale()).isEqualTo(Scale.LOG);
    assertThat(curve.x()[199] / curve.x()[19]).isEqualTo(10);
    assertThat(curve.y()[19] - curve.y()[199]).isCloseTo(10, within(1.5));
  }

  @Test
  void aPreviewKeepsEveryColourOfMixedMaps() throws IOException {
    Figure map = StatisticFigures.of(Statistic.C, List.of(FIRE));
    byte[] png =
        Figure.row(map, map.colourMap(ColourMap.EMBER), map.colourMap(ColourMap.OCEAN))
            .toPreview(1);
    var image = ImageIO.read(new ByteArrayInputStream(png));
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(IntStream.of(pixels).distinct().toArray())
        .contains(ColourMap.DIVERGING.colours())
        .contains(ColourMap.EMBER.colours())
        .contains(ColourMap.OCEAN.colours());
  }

  @Test
  void theHistoryHasACurveForEachClass() {
    var options = SynthesisOptions.seconds(1).maxEvaluations(12);
    var convergence = Texture.of(Examples.rain(1.5, 1)).synthesize(options).convergence();
    var series = panels(ConvergenceFigures.history(convergence)).get(0).series();
    var last = convergence.history().get(convergence.history().size() - 1);
    assertThat(series).hasSameSizeAs(convergence.snrs().keySet());
    assertThat(series.get(0).x()).endsWith(last.evaluation());
    assertThat(series.get(0).y())
        .endsWith(Objects.requireNonNull(last.snrs().get(Statistic.POWER)));
  }

  @Test
  void badRequestsAreRefused() {
    assertThatThrownBy(() -> StatisticFigures.compare(List.of()))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("at least one texture");
    assertThatThrownBy(() -> StatisticFigures.histogram(50_000, List.of(FIRE)))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("frequency");
  }
}
