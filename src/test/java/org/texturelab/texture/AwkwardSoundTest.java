package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

/**
 * Sounds that trip numerical code: gated to digital silence, with empty bands, of a prime length.
 */
class AwkwardSoundTest {
  private static final int RATE = 20_000;
  private static final int PRIME = 20_011;

  /** The 5% on the level is a regression bound. */
  @Test
  void aClockGatedToDigitalSilenceHasFiniteStatisticsAndASynthesis() {
    double[] samples = Examples.clock(2, 1).resample(RATE).samples();
    double threshold = 0.05 * Vectors.peak(samples);
    Arrays.setAll(samples, t -> Math.abs(samples[t]) < threshold ? 0 : samples[t]);
    assertThat(Arrays.stream(samples).filter(x -> x == 0).count())
        .isGreaterThan(samples.length * 8L / 10);
    Sound clock = Sound.of(samples, RATE);
    for (ModelSettings settings : List.of(ModelSettings.standard(), ModelSettings.kimSmith())) {
      Statistics statistics = Texture.of(clock, settings).statistics();
      for (Statistic statistic : statistics.classes()) {
        assertThat(Arrays.stream(statistics.values(statistic)).allMatch(Double::isFinite))
            .as(statistic.label())
            .isTrue();
      }
    }
    Sound made =
        Texture.of(clock).synthesize(SynthesisOptions.seconds(2).maxEvaluations(10)).sound();
    assertThat(made.rms()).isCloseTo(clock.rms(), within(0.05 * clock.rms()));
  }

  /** Noise with nothing at all above 1 kHz. It loops, and an excerpt of it does not. */
  private static Sound brickWall(int seconds) {
    double[] bins = Fft.spectrum(Signals.noise(seconds, RATE, 1).samples());
    Arrays.fill(bins, 2 * 1000 * seconds, bins.length, 0);
    return Sound.of(Fft.signal(bins, seconds * RATE), RATE);
  }

  static List<Sound> soundsWithEmptyTreble() {
    return List.of(
        brickWall(2).named("a loop"),
        brickWall(4).excerpt(1, 2).named("an excerpt"),
        brickWall(34).named("in blocks"),
        Examples.rain(3, 1).resample(8000).named("at 8 kHz"));
  }

  @ParameterizedTest
  @MethodSource("soundsWithEmptyTreble")
  @OnlyInAFullBuild
  void aSoundWithEmptyTrebleConvergesAndItsTrebleStaysEmpty(Sound sound) {
    Synthesis result = Texture.of(sound).synthesize(3);
    assertThat(result.convergence().toString()).startsWith("Converged").doesNotContain("too low");
    Spectrum made = Spectrum.welch(result.sound());
    assertThat(made.densityAt(4500)).isLessThan(1e-6 * made.densityAt(500));
  }

  @Test
  void theLowPassedRecordingConverges() {
    Sound dull = Sound.load(Outside.shared("recordings/mending/lowpass-1k.wav"));
    assertThat(Texture.of(dull).synthesize(1.5).convergence().toString()).startsWith("Converged");
  }

  /** Fading its ends would spread its power into the bands beside it. */
  @Test
  void aToneOfWholeCyclesIsNotFaded() {
    Sound tone = Signals.sine(500, 0.5, 2, RATE);
    assertThat(NoiseFloor.whereNeeded(tone, ModelSettings.standard()).minus(tone).levelDb())
        .isCloseTo(tone.levelDb() - 80, within(0.5));
  }

  @Test
  void aSoundThatFillsItsBandsIsMeasuredAsItIs() {
    Sound rain = Examples.rain(2, 1);
    assertThat(NoiseFloor.whereNeeded(rain.resample(RATE), ModelSettings.standard()))
        .isEqualTo(rain.resample(RATE));
  }

  /** 50 dB is a regression bound. */
  @Test
  void aPrimeLengthIsMeasuredAtARoundOneAndOtherwiseKeptWhole() {
    Sound sound =
        Sound.of(Arrays.copyOf(Examples.rain(1.1, 1).resample(RATE).samples(), PRIME), RATE);
    assertThat(Fft.isFast(ModelInput.forStatistics(sound, ModelSettings.standard()).length()))
        .isTrue();
    assertThat(Statistics.of(sound.excerpt(0, 1)).snr(Statistic.C, Statistics.of(sound)))
        .isGreaterThan(50);
    assertThat(Decomposition.of(sound).residual().length()).isEqualTo(PRIME);
    assertThat(Cochleagram.of(sound).seconds()).isCloseTo(sound.seconds(), within(1e-9));
  }
}
