package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.notebook.Notebook;
import org.texturelab.notebook.Renderers;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrogram;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.testing.Signals;

class SpectrumFiguresTest {
  private static final Sound NOISE = Signals.noise(2, 8000, 1).named("hiss");
  private static final ArModel RESONANCE =
      ArModel.ofReflectionCoefficients(new double[] {0, 0.81}, 1, 8000);

  private static List<PanelSeries> series(Figure figure) {
    return ((Figure.Single) figure.content).panel().series();
  }

  private static PanelSeries named(Figure figure, String start) {
    return series(figure).stream()
        .filter(one -> one.name().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void thePinkReferenceLiesOnAPinkSpectrumOfAnyLevel() {
    double[] density =
        IntStream.rangeClosed(0, 4000).mapToDouble(f -> 1e-3 / Math.max(f, 1)).toArray();
    PanelSeries pink = named(SpectrumFigures.overlay(Spectrum.of(density, 8000)), "pink");
    assertThat(pink.y())
        .containsExactly(
            Arrays.stream(pink.x()).map(f -> -30 - 10 * StrictMath.log10(f)).toArray(),
            within(0.01));
  }

  @Test
  void anOverlayNamesEachSpectrumAndReachesTheHighestNyquist() {
    Figure figure =
        Notebook.plot(
            Spectrum.welch(NOISE),
            RESONANCE.spectrum().named("ring"),
            Spectrum.welch(Signals.noise(1, 20_000, 2).named("wide")));
    assertThat(figure.altText()).contains("hiss, ring, wide, pink");
    assertThat(((Figure.Single) figure.content).panel().x().limits().max()).isEqualTo(10_000);
  }

  @Test
  void aModelOfTwiceThePowerIsThreeDecibelsAboveWithNoError() {
    var louder = ArModel.ofReflectionCoefficients(RESONANCE.reflectionCoefficients(), 2, 8000);
    Figure figure = Notebook.plot(louder, RESONANCE.spectrum());
    assertThat(figure.title()).endsWith("AR(2), error 0.00 dB");
    double[] gaps =
        Arrays.stream(series(figure.parts().get(1)).get(0).y()).filter(Double::isFinite).toArray();
    assertThat(gaps).hasSize(3981);
    assertThat(Arrays.stream(gaps))
        .allSatisfy(gap -> assertThat(gap).isCloseTo(3.0103, within(1e-4)));
  }

  @Test
  void theErrorOfAFitIsThatOfTheSweep() {
    Sound sound = RESONANCE.noise(2, 1);
    assertThat(Spectrum.welch(sound).errorOf(ArModel.fit(sound, 5)))
        .isCloseTo(OrderSweep.of(sound, 1, 8).errorAt(5), within(1e-9));
  }

  @Test
  void polesLieAtTheRootsInASquarePlane() {
    Figure figure = ArFigures.poles(RESONANCE);
    PanelSeries poles = series(figure.parts().get(0)).get(1);
    assertThat(poles.x()).containsExactly(new double[] {0, 0}, within(1e-9));
    assertThat(poles.y()).containsExactly(new double[] {-0.9, 0.9}, within(1e-9));
    assertThat(series(figure.parts().get(1)).get(0).x())
        .containsExactly(new double[] {2000}, within(1e-6));
    var unitCircle = figure.locate(-1.1, 1.1);
    assertThat(unitCircle.getWidth()).isCloseTo(unitCircle.getHeight(), within(2.0));
  }

  @Test
  void theTrueOrderIsMarked() {
    var sweep = OrderSweep.of(RESONANCE.noise(2, 1).named("ring"), 1, 20);
    PanelSeries mark = named(Notebook.plot(OrderSweep.of(NOISE, 1, 5), sweep), "ring: order 2");
    assertThat(mark.x()).containsExactly(2);
    assertThat(mark.y()).containsExactly(sweep.errorAt(2));
    assertThat(named(OrderFigures.criteria(sweep), "BIC").x()).containsExactly(2);
  }

  @Test
  void storageCountsTheGainAndEndsAtTheFullSpectrum() {
    Figure figure = OrderFigures.storage(NOISE);
    assertThat(named(figure, "AR").x()).startsWith(3).endsWith(401);
    PanelSeries welch = named(figure, "Welch");
    assertThat(welch.x()).endsWith(4001);
    assertThat(welch.y()[welch.y().length - 1]).isCloseTo(0, within(1e-9));
  }

  static Stream<Object> values() {
    return Stream.of(
        Spectrum.welch(NOISE),
        Spectrum.welch(Sound.of(new double[100], 8000)),
        Spectrum.of(new double[] {1, 1}, 8000),
        Spectrogram.of(NOISE),
        RESONANCE,
        ArFigures.poles(ArModel.fit(NOISE, 0)),
        ResidualModel.pink(),
        OrderSweep.of(NOISE, 3, 3));
  }

  @ParameterizedTest
  @MethodSource("values")
  void everyValueShowsAsAPicture(Object value) {
    assertThat(Renderers.render(value).bundle()).containsKey("image/png");
  }

  @Test
  void nothingToPlotAndUnequalRatesAreRefused() {
    assertThatThrownBy(SpectrumFigures::overlay).hasMessageContaining("at least one spectrum");
    assertThatThrownBy(OrderFigures::errors).hasMessageContaining("at least one sweep");
    assertThatThrownBy(() -> ArFigures.fit(RESONANCE, Spectrum.welch(Signals.noise(1, 20_000, 1))))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("resample");
  }
}
