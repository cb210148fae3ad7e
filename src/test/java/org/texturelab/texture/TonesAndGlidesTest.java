package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sinusoids.PartialSettings;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.SpectrumBlend;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Signals;

class TonesAndGlidesTest {
  private static final int RATE = 20_000;
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(2).maxEvaluations(15);

  private static Texture tone(double hertz, long seed) {
    Sound sine = Signals.sine(hertz, 0.1, 2, RATE);
    return Texture.of(sine.plus(Signals.noise(2, RATE, seed).atLevelOf(sine).gain(-20)));
  }

  private static double strongest(List<Tone> tones) {
    return tones.stream().max(Comparator.comparingDouble(Tone::power)).orElseThrow().hertz();
  }

  /** 1000 Hz is the geometric mean. The 2 Hz and the share of 0.8 are regression bounds. */
  @Test
  void twoTonalResidualsBlendIntoALineBetweenTheirs() {
    Texture blend = tone(500, 1).interpolate(tone(2000, 2), 0.5);
    assertThat(blend.residual()).isInstanceOf(TonalResidual.class);
    assertThat(((TonalResidual) blend.residual()).tones())
        .singleElement()
        .satisfies(tone -> assertThat(tone.hertz()).isCloseTo(1000, within(2.0)));
    assertThat(tone(1000, 3).statistics().snr(Statistic.TYPICAL_SPECTRUM, blend.statistics()))
        .isGreaterThan(25);
    Sound made = blend.synthesize(BRIEF).sound();
    List<Tone> tones = Tone.find(made);
    assertThat(strongest(tones)).isCloseTo(1000, within(2.0));
    assertThat(tones.stream().mapToDouble(Tone::power).max().orElseThrow())
        .isGreaterThan(0.8 * made.rms() * made.rms());
  }

  @Test
  void aLinearBlendKeepsBothLinesInPlace() {
    Texture blend = tone(500, 1).interpolate(tone(2000, 2), 0.5, Interpolation.LINEAR);
    assertThat(((TonalResidual) blend.residual()).tones())
        .extracting(tone -> Math.round(tone.hertz()))
        .containsExactly(500L, 2000L);
  }

  private static Spectrum harmonics(double hertz, int count) {
    Sound sound = Signals.noise(2, RATE, 1).gain(-50);
    for (int k = 1; k <= count; k++) {
      sound = sound.plus(Signals.sine(k * hertz, 0.1 / k, 2, RATE));
    }
    return Spectrum.welch(sound, 0.5);
  }

  @Test
  void aHarmonicSetMovesAsAWhole() {
    Spectrum blend = SpectrumBlend.between(harmonics(200, 8), harmonics(300, 6), 0.5);
    assertThat(TonalResidual.fit(blend).tones())
        .hasSizeBetween(6, 8)
        .allSatisfy(
            tone ->
                assertThat(Math.IEEEremainder(tone.hertz(), Math.sqrt(200 * 300)))
                    .isCloseTo(0, within(2.0)));
  }

  @Test
  @OnlyInAFullBuild
  void halfwayBetweenTwoSetsOfChimesIsStruck() {
    Texture chimes = Texture.of(Examples.windChimes(4, 1));
    Texture blend = chimes.interpolate(Texture.of(Examples.windChimes(4, 2)), 0.5);
    assertThat(blend.target().events().orElseThrow().kinds())
        .anyMatch(kind -> !kind.partials().isEmpty())
        .allMatch(kind -> kind.spread().octaves() == 0);
    assertThat(chimes.faster(2).target().events().orElseThrow().perSecond())
        .isCloseTo(2 * chimes.strikes().orElseThrow().perSecond(), within(1e-9));
  }

  @Test
  void onlyAStruckSoundHasStrikes() {
    assertThat(Texture.of(Examples.windChimes(4, 1)).strikes()).isPresent();
    assertThat(tone(500, 1).strikes()).isEmpty();
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void aGlideTakenOutAndPutBackSurvivesOnNewNoise() {
    double[] sweep = new double[2 * RATE];
    Arrays.setAll(
        sweep,
        i -> {
          double t = (double) i / RATE;
          return 0.1 * StrictMath.sin(2 * Math.PI * (800 * t + 400 * t * t));
        });
    Sound glide = Sound.of(sweep, RATE);
    Sound noise = Signals.noise(2, RATE, 1).atLevelOf(glide).gain(-6);
    Sound sound = glide.plus(noise);

    var glides =
        Partials.of(sound, PartialSettings.standard().withThreshold(-30).withShortest(0.15));
    Sound made = Texture.of(glides.residual()).synthesize(BRIEF).sound().plus(glides.sound());

    assertThat(glides.list()).hasSize(1);
    assertThat(share(made, glide)).isCloseTo(1, within(0.05));
    assertThat(made.minus(glide).rms()).isCloseTo(noise.rms(), withinPercentage(10));
    assertThat(share(made.minus(glide), noise)).isCloseTo(0, within(0.1));
    assertThat(share(Texture.of(sound).synthesize(BRIEF).sound(), glide)).isCloseTo(0, within(0.2));
  }

  /** How much of a part is in a sound, as a factor on its amplitude. */
  private static double share(Sound sound, Sound part) {
    return Vectors.dot(sound.samples(), part.samples())
        / Vectors.dot(part.samples(), part.samples());
  }
}
