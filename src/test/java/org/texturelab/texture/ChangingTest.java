package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.explore.Distance;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class ChangingTest {
  private static final ModelSettings SMALL =
      ModelSettings.standard().withSampleRate(8000).withBands(10);
  private static final Texture LOW =
      Texture.of(Signals.noise(2, 8000, 1).lowPass(800).atLevel(-20), SMALL);
  private static final Texture HIGH =
      Texture.of(Signals.noise(2, 8000, 2).highPass(1600).atLevel(-32), SMALL);
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(3).maxEvaluations(10);

  private static double level(Sound sound, double from, double seconds) {
    return sound.excerpt(from, seconds).levelDb();
  }

  @Test
  void stepsAreSharpWhereverTheyFallAndNothingRepeats() {
    Synthesis result = Texture.changing(t -> t > 1.03 && t < 1.17 ? HIGH : LOW, BRIEF);
    Sound sound = result.sound();
    assertThat(sound.length()).isEqualTo(24_000);
    assertThat(level(sound.lowPass(1200), 0.95, 0.07)).isCloseTo(-20, within(3.0));
    assertThat(level(sound, 1.07, 0.09)).isCloseTo(-32, within(3.0));
    assertThat(level(sound.lowPass(800), 1.07, 0.09)).isLessThan(-45);
    assertThat(level(sound.lowPass(1200), 1.21, 0.07)).isCloseTo(-20, within(3.0));
    double[] before = sound.excerpt(0, 1).samples();
    double[] after = sound.excerpt(1.17, 1.1).samples();
    for (int lag = 0; lag < 800; lag++) {
      assertThat(Math.abs(Vectors.dot(before, 0, after, lag, before.length)))
          .isLessThan(0.2 * Vectors.dot(before, before));
    }
    assertThat(result.convergence().evaluations()).isGreaterThan(10);
  }

  @Test
  void aStepBetweenTwoTakesOfOneTextureHasNoDipAndNoClick() {
    Texture again = Texture.of(Signals.noise(2, 8000, 3).highPass(1600).atLevel(-32), SMALL);
    Sound sound = Texture.changing(t -> t < 1.5 ? HIGH : again, BRIEF).sound();
    for (double time = 1.4; time < 1.6; time += 0.01) {
      assertThat(level(sound, time, 0.025)).isCloseTo(-32, within(2.0));
    }
    assertThat(level(sound.lowPass(500), 1.48, 0.06)).isLessThan(-70);
  }

  @Test
  void aGlideFollowsItsFunctionAndAStepInItStaysSharp() {
    Texture quiet = Texture.of(Signals.noise(2, 8000, 1).lowPass(800).atLevel(-40), SMALL);
    Sound sound =
        Texture.changing(
                t -> LOW.interpolate(quiet, t / 4 + (t < 0.9 ? 0 : 0.6)),
                BRIEF.lasting(1.5).draft())
            .sound();
    assertThat(level(sound, 0.1, 0.3)).isCloseTo(-21.3, within(1.5));
    assertThat(level(sound, 0.78, 0.11)).isCloseTo(-24.2, within(2.5));
    assertThat(level(sound, 0.94, 0.11)).isCloseTo(-37, within(2.5));
  }

  @Test
  @OnlyInAFullBuild
  void aQuarterOfASecondFromAStepEachSideIsNearerToItsOwnTexture() {
    Texture rain = Texture.of(Outside.texture("rain"));
    Texture applause = Texture.of(Outside.texture("applause"));
    Sound step =
        Texture.changing(t -> t < 2.5 ? rain : applause, SynthesisOptions.seconds(5)).sound();
    Statistics before = Statistics.of(step.excerpt(1.25, 1));
    Statistics after = Statistics.of(step.excerpt(2.75, 1));
    assertThat(Distance.between(before, rain.statistics()).overall())
        .isLessThan(Distance.between(before, applause.statistics()).overall() / 2);
    assertThat(Distance.between(after, applause.statistics()).overall())
        .isLessThan(Distance.between(after, rain.statistics()).overall() / 2);
  }

  @ParameterizedTest
  @EnumSource(Interpolation.class)
  void amountsBeyondTheEndsExtrapolateAsFarAsASoundCan(Interpolation how) {
    Texture fire = Texture.of(Examples.fire(2, 1), SMALL);
    Texture beyond = LOW.interpolate(fire, 1.25, how);
    assertThat(beyond.level())
        .isCloseTo(LOW.level() * Math.pow(fire.level() / LOW.level(), 1.25), within(1e-12));
    assertThat(beyond.statistics().values(Statistic.VARIANCE)[7])
        .isGreaterThan(fire.statistics().values(Statistic.VARIANCE)[7]);
    try (var host = new RecordingHost()) {
      for (double amount : new double[] {-10, 10}) {
        assertThat(
                LOW.interpolate(fire, amount, how)
                    .synthesize(BRIEF.lasting(1).draft())
                    .sound()
                    .rms())
            .isPositive();
      }
      assertThat(host.notes)
          .anyMatch(note -> note.contains("amount of -10") && note.contains("envelope variance"));
    }
  }

  @Test
  void aFunctionMustGiveTexturesOfOneModel() {
    Texture other = Texture.of(Examples.rain(1, 1), SMALL.withBands(7));
    assertThatThrownBy(() -> Texture.changing(t -> t < 1 ? LOW : other, BRIEF))
        .hasMessageContaining("different settings");
    assertThatThrownBy(() -> Texture.changing(t -> null, BRIEF))
        .hasMessageContaining("no texture at 0 s");
  }
}
