package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.Calls;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

/** Two channels, at a low rate and with few bands so that each synthesis is quick. */
class StereoTest {

  private static final int RATE = 8000;
  private static final ModelSettings MONO =
      ModelSettings.standard().withSampleRate(RATE).withBands(10);
  private static final ModelSettings STEREO = MONO.withStereo(true);
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(2).maxEvaluations(30);

  /** Half of each channel's power is shared, and the right one is 6 dB down. */
  private static final Texture HALF = Texture.of(half(4), STEREO);

  @TempDir Path folder;

  private static Sound noise(double seconds, long seed) {
    return Signals.noise(seconds, RATE, seed);
  }

  private static Sound pair(Sound left, Sound right) {
    return Sound.of(new double[][] {left.samples(), right.samples()}, left.sampleRate())
        .named("pair");
  }

  private static Sound half(double seconds) {
    return pair(
        noise(seconds, 1).plus(noise(seconds, 2)),
        noise(seconds, 1).plus(noise(seconds, 3)).gain(-6));
  }

  private static double correlation(Sound pair) {
    return Vectors.dot(pair.channel(0).samples(), pair.channel(1).samples())
        / pair.length()
        / pair.channel(0).rms()
        / pair.channel(1).rms();
  }

  private static double balance(Sound pair) {
    return Decibels.ofAmplitude(pair.channel(0).rms() / pair.channel(1).rms());
  }

  private static double meanCoherence(Texture texture) {
    return 2 * Vectors.mean(texture.statistics().values(Statistic.COHERENCE));
  }

  @Test
  void sharedNoiseHasTheCoherenceAndBalanceOfItsMixInOnePieceAndInBlocks() {
    for (Texture texture : List.of(HALF, Texture.of(half(41), STEREO))) {
      assertThat(texture.channelCount()).isEqualTo(2);
      assertThat(meanCoherence(texture)).isCloseTo(0.5, within(0.02));
      assertThat(Vectors.mean(texture.statistics().values(Statistic.BALANCE)))
          .isCloseTo(6, within(0.2));
      // Gaussian noise's envelopes correlate nearly as the square of its coherence.
      assertThat(Vectors.mean(texture.statistics().values(Statistic.CHANNEL_CORRELATION)))
          .isCloseTo(0.22, within(0.05));
    }
  }

  @Test
  void aDelayBetweenTheChannelsComesBack() {
    double[] samples = noise(3, 1).samples();
    Sound late = Sound.of(Arrays.copyOf(samples, 20_000), RATE);
    Sound early = Sound.of(Arrays.copyOfRange(samples, 4, 20_004), RATE);
    Sound made = Texture.of(pair(early, late), STEREO).synthesize(BRIEF).sound();
    assertThat(correlation(made)).isCloseTo(0, within(0.05));
    assertThat(
            correlation(
                pair(made.channel(0).excerpt(0, 1), made.channel(1).excerpt(4.0 / RATE, 1))))
        .isGreaterThan(0.97);
  }

  @Test
  void aSynthesisKeepsWidthAndBalanceUnlessTheyAreLeftOut() {
    Synthesis made = HALF.synthesize(BRIEF);
    assertThat(correlation(made.sound())).isCloseTo(0.5, within(0.03));
    assertThat(balance(made.sound())).isCloseTo(6, within(0.2));
    assertThat(made.sound().rms()).isCloseTo(half(4).rms(), within(0.001));
    assertThat(made.convergence().snrs())
        .containsKeys(Statistic.COHERENCE, Statistic.BALANCE, Statistic.CHANNEL_CORRELATION);
    assertThat(HALF.synthesize(BRIEF.threads(1)).sound()).isEqualTo(made.sound());

    Sound apart = HALF.synthesize(BRIEF.without(Statistic.COHERENCE, Statistic.BALANCE)).sound();
    assertThat(correlation(apart)).isCloseTo(0, within(0.05));
    assertThat(balance(apart)).isCloseTo(0, within(0.01));
  }

  @Test
  void aClassBetweenChannelsCanBeImposedAloneAndAsksNothingOfMono() {
    SynthesisOptions alone = BRIEF.only(Statistic.COHERENCE);
    assertThat(correlation(HALF.synthesize(alone).sound())).isCloseTo(0.5, within(0.03));
    assertThat(HALF.channel(0).synthesize(alone).convergence().snrs())
        .containsOnlyKeys(Statistic.POWER);
  }

  @Test
  void equalOppositeAndSilentChannelsComeOutAsTheyWentIn() {
    Sound one = noise(2, 1).lowPass(1000);
    Sound silence = Sound.silence(2, RATE);
    Sound same = Texture.of(pair(one, one), STEREO).synthesize(BRIEF).sound();
    assertThat(same.channel(1).samples()).isEqualTo(same.channel(0).samples());
    Sound opposite = Texture.of(pair(one, silence.minus(one)), STEREO).synthesize(BRIEF).sound();
    assertThat(opposite.channel(0).plus(opposite.channel(1)).peak()).isZero();
    for (int heard = 0; heard < 2; heard++) {
      Sound made =
          Texture.of(heard == 0 ? pair(one, silence) : pair(silence, one), STEREO)
              .synthesize(BRIEF)
              .sound();
      assertThat(made.channel(1 - heard).peak()).isZero();
      assertThat(made.channel(heard).rms()).isCloseTo(one.rms(), within(1e-3));
    }
    assertThatThrownBy(() -> Texture.of(pair(silence, silence), STEREO))
        .hasMessageContaining("is silent");
  }

  @Test
  void aBirdStaysOnItsSideAndAClickArrivesInBoth() {
    Sound bird = Calls.of(4, 8, 0.15, 1000, 0.3, 1).resample(RATE);
    double[] clicks = new double[4 * RATE];
    var random = new SeededRandom(5);
    for (int i = 0; i < 12; i++) {
      clicks[(int) ((i + random.uniform(0.1, 0.9)) * RATE / 3)] = 1;
    }
    Sound both = Sound.of(clicks, RATE).highPass(2000);
    Sound source = pair(bird.plus(both), noise(4, 1).atLevel(-63).plus(both));
    Sound made =
        Texture.of(source, STEREO)
            .synthesize(SynthesisOptions.seconds(4).maxEvaluations(100))
            .sound();
    assertThat(balance(made.lowPass(1500)))
        .isCloseTo(balance(source.lowPass(1500)), within(2.0))
        .isGreaterThan(25);
    Sound treble = made.highPass(2500);
    assertThat(correlation(treble)).isGreaterThan(0.9);
    assertThat(treble.channel(1).peak() / treble.channel(1).rms()).isGreaterThan(10);
  }

  @Test
  @OnlyInAFullBuild
  void aBlendAndAMorphFromMonoWidenSteadily() {
    Sound wide = pair(noise(3, 1), noise(3, 2));
    Texture mono = Texture.of(noise(3, 3), MONO);
    Texture stereo = Texture.of(wide, STEREO);
    assertThat(meanCoherence(mono)).isEqualTo(1);
    for (double amount : new double[] {0.25, 0.5, 0.75}) {
      assertThat(correlation(mono.interpolate(stereo, amount).synthesize(BRIEF).sound()))
          .isCloseTo(1 - amount, within(0.05));
    }
    Sound widening = mono.morph(stereo, BRIEF.lasting(1).maxEvaluations(8));
    Sound narrowing = stereo.morph(mono, BRIEF.lasting(1).maxEvaluations(8));
    for (int step = 0; step < 4; step++) {
      assertThat(correlation(widening.excerpt(0.25 * step + 0.03, 0.22)))
          .isCloseTo(1 - step / 3.0, within(0.12));
      assertThat(correlation(narrowing.excerpt(0.25 * step + 0.03, 0.22)))
          .isCloseTo(step / 3.0, within(0.12));
    }
  }

  @Test
  @OnlyInAFullBuild
  void aLongFileKeepsItsWidthInEveryBlock() {
    Path file = folder.resolve("long.flac");
    HALF.synthesizeTo(file, SynthesisOptions.seconds(63).maxEvaluations(3));
    Sound made = Sound.load(file);
    assertThat(made.length()).isEqualTo(63 * RATE);
    for (int second = 0; second < 63; second += 3) {
      assertThat(correlation(made.excerpt(second, 3))).isCloseTo(0.5, within(0.06));
      assertThat(balance(made.excerpt(second, 3))).isCloseTo(6, within(0.5));
    }
  }

  @Test
  void itIsSavedWholeAndEditedInBothChannels() {
    Path file = folder.resolve("half.json");
    HALF.save(file);
    assertThat(Texture.load(file)).isEqualTo(HALF);
    assertThat(Texture.load(file).settings()).isEqualTo(STEREO);
    assertThat(HALF.faster(2).channel(1)).isEqualTo(HALF.channel(1).faster(2));
    assertThat(HALF.withNoiseMarginals().channel(1))
        .isEqualTo(HALF.channel(1).withNoiseMarginals());

    Texture widened =
        Texture.of(noise(3, 3), MONO)
            .withClassesOf(
                HALF, Statistic.COHERENCE, Statistic.BALANCE, Statistic.CHANNEL_CORRELATION);
    Sound made = widened.synthesize(BRIEF).sound();
    assertThat(correlation(made)).isCloseTo(0.5, within(0.03));
    assertThat(balance(made)).isCloseTo(6, within(0.3));
  }

  @Test
  void whatCannotBeStereoSaysSo() {
    try (var host = new RecordingHost()) {
      assertThat(Texture.of(noise(2, 1), STEREO).channelCount()).isEqualTo(1);
      assertThat(host.notes).singleElement().asString().contains("has one channel");
    }
    double[] one = noise(2, 1).samples();
    assertThatThrownBy(() -> Texture.of(Sound.of(new double[][] {one, one, one}, RATE), STEREO))
        .hasMessageContaining("3 channels")
        .hasMessageContaining("sound.channel(1)");
    assertThatThrownBy(() -> HALF.synthesize(BRIEF.method(SynthesisMethod.MCDERMOTT_SIMONCELLI)))
        .hasMessageContaining("which is mono");
  }

  @Test
  void oneNoteNamesAllThatAMixAtALowRateDrops() {
    Sound left = Signals.noise(2, 16_000, 1);
    try (var host = new RecordingHost()) {
      Texture.of(pair(left, Signals.noise(2, 16_000, 2)), MONO);
      assertThat(host.notes)
          .singleElement()
          .asString()
          .contains("above 4 kHz", ".withSampleRate(16000).withStereo(true)");
      host.notes.clear();
      Texture.of(pair(left, left.gain(-3)), MONO.withSampleRate(16_000));
      assertThat(host.notes).isEmpty();
    }
  }
}
