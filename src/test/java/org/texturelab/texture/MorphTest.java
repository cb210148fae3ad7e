package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Decibels;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;

class MorphTest {
  private static final Texture WHITE = Texture.of(Examples.whiteNoise(3, 1));

  private static SynthesisOptions brief(double seconds) {
    return SynthesisOptions.seconds(seconds).maxEvaluations(5);
  }

  private static double tilt(Sound sound) {
    Spectrum spectrum = Spectrum.welch(sound, 0.004);
    return Decibels.ofPower(spectrum.densityAt(8000) / spectrum.densityAt(1000));
  }

  /** 0.8 dB is a regression bound, well under the dip that a wrong fade would make. */
  @Test
  @OnlyInAFullBuild
  void theLevelFollowsOneLineInDecibelsThroughEveryJoin() {
    Sound morph =
        WHITE.morph(Texture.of(Examples.whiteNoise(3, 2).gain(-21)), brief(2).maxEvaluations(20));
    assertThat(morph.length()).isEqualTo(40_000);
    // Eight steps of 0.25 s. A fade of the wrong law would dip by 3 dB at each join.
    for (int i = 1; i < 100; i++) {
      double time = 0.02 * i;
      double expected = -21 * Math.max(0, Math.min(1, (time - 0.125) / 1.75));
      assertThat(Decibels.ofAmplitude(morph.excerpt(time - 0.02, 0.04).rms() / WHITE.level()))
          .as("level at %s s", time)
          .isCloseTo(expected, within(0.8));
    }
  }

  /** Pink noise falls 9 dB in these three octaves, so 1.5 dB is half of a step. */
  @Test
  void theSpectrumTravelsFromOneEndToTheOther() {
    Sound pink = Examples.pinkNoise(3, 1);
    Sound morph = WHITE.morph(Texture.of(pink), brief(1));
    double[] tilts = new double[4];
    Arrays.setAll(tilts, step -> tilt(morph.excerpt(0.25 * step, 0.25)));
    for (int step = 0; step < 4; step++) {
      assertThat(tilts[step]).isCloseTo(tilt(pink) * step / 3, within(1.5));
    }
  }

  @Test
  void theSeedDecidesTheSoundAndThereIsOneProgressBar() {
    Texture rain = Texture.of(Examples.rain(2, 1));
    var states = new ArrayList<Progress.State>();
    Host before =
        Host.install(
            new Host() {
              @Override
              public void progress(Progress.State state) {
                states.add(state);
              }
            });
    Sound first;
    try {
      first = WHITE.morph(rain, brief(1).threads(1));
    } finally {
      Host.install(before);
    }
    assertThat(states.stream().map(Progress.State::id).distinct()).hasSize(1);
    assertThat(states.stream().map(Progress.State::fraction)).isSorted();
    assertThat(states.stream().filter(Progress.State::done)).hasSize(1);
    assertThat(WHITE.morph(rain, brief(1).threads(2))).isEqualTo(first);
    assertThat(WHITE.morph(rain, brief(1).seed(2))).isNotEqualTo(first);
  }

  @Test
  void aMorphNeedsASecond() {
    assertThatThrownBy(() -> WHITE.morph(WHITE, 0.5))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("from 1 to 600");
  }
}
