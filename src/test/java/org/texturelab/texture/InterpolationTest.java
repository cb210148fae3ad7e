package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.Signals;

class InterpolationTest {
  private static final List<Texture> EXAMPLES =
      Examples.names().stream().map(name -> Texture.of(Examples.named(name, 1.5, 1))).toList();
  private static final Texture RAIN = EXAMPLES.get(0);
  private static final Texture FIRE = EXAMPLES.get(1);

  private static void assertValid(Texture texture) {
    Statistics statistics = texture.statistics();
    for (Statistic statistic : statistics.classes()) {
      assertThat(Arrays.stream(statistics.values(statistic)).allMatch(Double::isFinite))
          .as(statistic.key())
          .isTrue();
    }
    double[] skew = statistics.values(Statistic.SKEW);
    for (int band = 0; band < skew.length; band++) {
      assertThat(statistics.values(Statistic.VARIANCE)[band]).isPositive();
      assertThat(statistics.values(Statistic.KURTOSIS)[band])
          .isGreaterThanOrEqualTo(skew[band] * skew[band] + 1);
      assertThat(statistics.byBand(Statistic.HISTOGRAM)[band]).isSorted();
    }
    assertThat(Vectors.peak(statistics.values(Statistic.C))).isLessThanOrEqualTo(1);
    assertThat(Vectors.peak(statistics.values(Statistic.C1))).isLessThanOrEqualTo(1);
    assertThat(Arrays.stream(statistics.values(Statistic.MODULATION)).min().orElseThrow())
        .isNotNegative();
    assertThat(Vectors.sum(statistics.values(Statistic.POWER)))
        .isCloseTo(1e-4, withinPercentage(0.01));
    if (texture.residual() instanceof ArModel model) {
      assertThat(Vectors.peak(model.reflectionCoefficients())).isLessThan(1);
    }
    assertThat(
            Arrays.stream(texture.residual().spectrum(20_000).density())
                .allMatch(density -> density > 0 && Double.isFinite(density)))
        .isTrue();
    assertThat(texture.level()).isPositive();
  }

  @ParameterizedTest
  @EnumSource(Interpolation.class)
  void amountsZeroAndOneGiveTheEndsExactly(Interpolation how) {
    assertThat(RAIN.interpolate(FIRE, 0, how)).isEqualTo(RAIN);
    assertThat(RAIN.interpolate(FIRE, 1, how)).isEqualTo(FIRE);
    assertThat(Texture.blend(List.of(RAIN, FIRE, RAIN), new double[] {0, 3, 0}, how))
        .isEqualTo(FIRE);
  }

  @ParameterizedTest
  @EnumSource(Interpolation.class)
  void everyBlendOfTwoExamplesIsValid(Interpolation how) {
    var random = new SeededRandom(4);
    for (int i = 0; i < EXAMPLES.size(); i++) {
      for (int j = 0; j <= i; j++) {
        assertValid(EXAMPLES.get(i).interpolate(EXAMPLES.get(j), random.uniform(), how));
      }
    }
  }

  /** 30 dB is where synthesis takes two sets of statistics for the same. */
  @Test
  void aSmallStepStaysNearItsEnd() {
    for (Texture other : EXAMPLES) {
      Statistics near = FIRE.interpolate(other, 1e-4).statistics();
      assertThat(Statistic.ofThePapers())
          .allMatch(statistic -> FIRE.statistics().snr(statistic, near) > 30);
    }
  }

  @Test
  void theLinearBlendIsTheThesissFormulaAndAnAverageIsItsMiddle() {
    double[] expected =
        Vectors.between(
            RAIN.statistics().values(Statistic.MODULATION),
            FIRE.statistics().values(Statistic.MODULATION),
            0.5);
    assertThat(Texture.average(List.of(RAIN, FIRE)).statistics().values(Statistic.MODULATION))
        .isEqualTo(expected);
  }

  @Test
  void levelsMeetInDecibelsWhateverTheOrder() {
    Texture quiet = Texture.of(Examples.rain(1.5, 1).gain(-30));
    assertThat(Texture.blend(List.of(quiet, RAIN, RAIN), 1, 1, 1).level())
        .isCloseTo(RAIN.level() * Decibels.toAmplitude(-10), withinPercentage(0.01));
  }

  /** The factor of 30 is a regression bound. */
  @Test
  void twoTonesMeetAtTheirGeometricMean() {
    Texture between = toneInNoise(600).interpolate(toneInNoise(1350), 0.5);
    Sound sound = between.synthesize(SynthesisOptions.seconds(1).maxEvaluations(10)).sound();
    Spectrum spectrum = Spectrum.welch(sound, 0.1);
    assertThat(spectrum.densityAt(900))
        .isGreaterThan(30 * spectrum.densityAt(600))
        .isGreaterThan(30 * spectrum.densityAt(1350));
  }

  private static Texture toneInNoise(double hertz) {
    return Texture.of(Signals.sine(hertz, 0.1, 2, 20_000).minus(Signals.noise(2, 20_000, 1)));
  }

  @Test
  void anyChangeOfRateIsValid() {
    Texture clock = Texture.of(Examples.clock(3, 1));
    for (double factor : new double[] {1e-6, 0.3, 1.01, 7, 1e6}) {
      assertValid(FIRE.faster(factor));
      assertValid(clock.slower(factor));
    }
    assertThatThrownBy(() -> FIRE.faster(0)).hasMessageContaining("above 0");
  }

  @Test
  void classesAndResidualsComeFromAnotherTexture() {
    Statistics mixed = RAIN.withClassesOf(FIRE, Statistic.C, Statistic.C1).statistics();
    assertThat(FIRE.statistics().snr(Statistic.C, mixed)).isEqualTo(60);
    assertThat(mixed.values(Statistic.SKEW)).isEqualTo(RAIN.statistics().values(Statistic.SKEW));
    assertValid(RAIN.withClassesOf(FIRE, Statistic.SKEW));
    assertThat(RAIN.withResidualOf(FIRE).residual()).isEqualTo(FIRE.residual());
    assertThat(RAIN.withResidualOf(FIRE).fineSpectrum()).isEmpty();
  }

  /** 20 dB in the worst class after 30 evaluations is a regression bound. */
  @Test
  void anotherTexturesPowersActAsAFilter() {
    Texture pinkRain = RAIN.withClassesOf(Texture.of(Examples.pinkNoise(1.5, 1)), Statistic.POWER);
    assertValid(pinkRain);
    assertThat(
            pinkRain
                .synthesize(SynthesisOptions.seconds(1.5).maxEvaluations(30))
                .convergence()
                .worst())
        .isGreaterThan(20);
  }

  @Test
  void differentSettingsAreNamed() {
    Texture coarse = Texture.of(Examples.fire(1.5, 1), ModelSettings.standard().withBands(7));
    assertThatThrownBy(() -> RAIN.interpolate(coarse, 0.5))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("bands 30 against 7");
    assertThatThrownBy(() -> RAIN.interpolate(FIRE, 15)).hasMessageContaining("from -10 to 10");
    assertThatThrownBy(() -> Texture.blend(List.of(RAIN, FIRE), 1))
        .hasMessageContaining("one weight for each");
  }
}
