package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.testing.Signals;

class SoundTest {
  private final Sound ramp = Sound.of(new double[] {0, 0.1, 0.2, 0.3, 0.4}, 10).named("ramp");

  @Test
  void reversingTurnsEachChannelRound() {
    assertThat(Sound.of(new double[][] {{1, 2, 3}, {4, 5, 6}}, 8000).reversed())
        .isEqualTo(Sound.of(new double[][] {{3, 2, 1}, {6, 5, 4}}, 8000));
  }

  @Test
  void noArrayIsSharedWithTheCaller() {
    double[] samples = {0.5};
    Sound sound = Sound.of(samples, 10);
    samples[0] = 0;
    sound.samples()[0] = 0;
    assertThat(sound.samples()).containsExactly(0.5);
  }

  @Test
  void badSamplesAndRatesAreRefused() {
    assertThatThrownBy(() -> Sound.of(new double[] {0, Double.NaN}, 10))
        .hasMessageContaining("sample 1 is NaN");
    assertThatThrownBy(() -> Sound.of(new double[][] {{0}, {0, 0}}, 10))
        .hasMessageContaining("equally long");
    assertThatThrownBy(() -> Sound.of(new double[1], 0)).hasMessageContaining("sample rate");
    assertThatThrownBy(() -> ramp.resample(-1)).hasMessageContaining("sample rate");
  }

  @Test
  void anExcerptIsGivenInSeconds() {
    assertThat(ramp.excerpt(0.1, 0.2).samples()).containsExactly(0.1, 0.2);
    assertThat(ramp.excerpt(0, ramp.seconds())).isEqualTo(ramp);
    assertThatThrownBy(() -> ramp.excerpt(0.3, 1)).hasMessageContainingAll("ramp", "at most 0.2 s");
  }

  @Test
  void gainIsInDecibels() {
    Sound sine = Signals.sine(100, 0.5, 1, 8000).gain(-20);
    assertThat(sine.peak()).isCloseTo(0.05, within(1e-12));
    assertThat(sine.rms()).isCloseTo(0.05 / Math.sqrt(2), within(1e-12));
  }

  @Test
  void resamplingKeepsNameDurationAndChannels() {
    Sound stereo = Sound.of(new double[2][4410], 44_100).named("pair");
    assertThat(stereo.resample(20_000)).hasToString("pair: 0.1 s, 20000 Hz, 2 channels");
  }

  @Test
  void addsOnlyASoundOfTheSameShape() {
    var sound = Sound.of(new double[] {1, 2}, 8000);
    assertThat(sound.plus(Sound.of(new double[] {3, 1}, 8000)).samples()).containsExactly(4, 3);
    assertThatThrownBy(() -> sound.plus(Sound.of(new double[3], 8000)))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContainingAll("Cannot add", "excerpt");
  }

  @Test
  void subtractsOnlyASoundOfTheSameShape() {
    var sound = Sound.of(new double[] {1, 2}, 8000);
    assertThat(sound.minus(Sound.of(new double[] {3, 1}, 8000)).samples()).containsExactly(-2, 1);
    assertThatThrownBy(() -> sound.minus(Sound.of(new double[2], 16_000)))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("resample");
  }

  @Test
  void takesTheLevelOfAnotherSound() {
    var loud = Sound.of(new double[] {4, -4, 4, -4}, 8000).named("loud");
    var quiet = Sound.of(new double[] {0.5, 0, 0, 0}, 16_000);
    var silence = Sound.of(new double[4], 8000);
    assertThat(loud.atLevelOf(quiet).samples()).containsExactly(0.25, -0.25, 0.25, -0.25);
    assertThat(loud.atLevelOf(quiet).name()).isEqualTo("loud");
    assertThat(loud.atLevelOf(silence).peak()).isZero();
    assertThat(silence.atLevelOf(loud)).isEqualTo(silence);
  }
}
