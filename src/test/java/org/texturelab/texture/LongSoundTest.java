package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Target;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

/** Analysis in blocks, held against the same sound in one piece. */
@OnlyInAFullBuild
class LongSoundTest {
  private static final int RATE = 8000;
  private static final ModelSettings SETTINGS = ModelSettings.standard().withSampleRate(RATE);
  private static final Sound RAIN = Examples.rain(8.25, 1).resample(RATE);

  /** Rain with a gain for each time in seconds. */
  private static Sound rain(double seconds, DoubleUnaryOperator gain) {
    double[] loop = RAIN.samples();
    double[] samples = new double[(int) (seconds * RATE)];
    Arrays.setAll(samples, t -> loop[t % loop.length] * gain.applyAsDouble((double) t / RATE));
    return Sound.of(samples, RATE).named("rain");
  }

  private static Statistics inOnePiece(Sound sound, ModelSettings settings) {
    double[] samples = ModelInput.forStatistics(sound, settings).samples();
    try (var workers = Workers.standard()) {
      var grid = Grid.of(settings, samples.length, workers);
      return Statistics.measure(
          grid,
          Detector.exact(grid),
          grid.spectrum(samples),
          settings.window(),
          EnumSet.allOf(Statistic.class),
          workers);
    }
  }

  /**
   * Regression bounds: 40 dB, and 20 dB for modulation power, C1 and C2, whose slow filters ring
   * where a piece's ends meet. The second is looser than the 30 dB that synthesis aims for.
   */
  private static void assertAgree(Statistics whole, Statistics pooled) {
    var filtered = EnumSet.range(Statistic.MODULATION, Statistic.C2);
    for (Statistic statistic : EnumSet.range(Statistic.POWER, Statistic.CRACKLE)) {
      if (statistic != Statistic.RHYTHM) { // without a beat it holds only chance
        assertThat(whole.snr(statistic, pooled))
            .as(statistic.label())
            .isGreaterThan(filtered.contains(statistic) ? 20 : 40);
      }
    }
  }

  /** The bounds on the fine spectrum and the residual are regression bounds too. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 30})
  void blocksAgreeWithOnePieceAsTheLevelDrifts(double driftDecibels) {
    Sound sound = rain(33, time -> Decibels.toAmplitude(-driftDecibels * time / 33));
    Texture texture = Texture.of(sound, SETTINGS);
    assertAgree(inOnePiece(sound, SETTINGS), texture.statistics());
    assertThat(texture.level()).isCloseTo(sound.rms(), within(1e-3 * sound.rms()));
    Sound scaled = sound.gain(Decibels.ofAmplitude(Grid.RMS / sound.rms()));
    assertThat(
            Signals.snr(
                Spectrum.welch(scaled, Target.FINE_SECONDS).density(),
                texture.fineSpectrum().orElseThrow().density()))
        .isGreaterThan(30);
    var residual = ArModel.fit(Decomposition.of(scaled, SETTINGS).residual(), 200);
    assertThat(residual.spectrum().errorOf(texture.residual())).isLessThan(0.5);
  }

  /** The 25 dB are regression bounds. */
  @Test
  void aSilentBlockCountsAsThePauseThatItIs() {
    Sound sound = rain(42, time -> time >= 14 && time < 29 ? 0 : 1);
    Statistics paused = Texture.of(sound, SETTINGS).statistics();
    for (Statistic statistic : Statistic.values()) {
      assertThat(Arrays.stream(paused.values(statistic)).allMatch(Double::isFinite)).isTrue();
    }
    // An envelope that is on for a share q of the window has σ²/μ² = (1 + v)/q − 1.
    Statistics steady = Statistics.of(RAIN, SETTINGS);
    double[] expected =
        Arrays.stream(steady.values(Statistic.VARIANCE)).map(v -> (1 + v) * 41 / 26 - 1).toArray();
    assertThat(Signals.snr(expected, paused.values(Statistic.VARIANCE))).isGreaterThan(25);
    assertThat(steady.snr(Statistic.POWER, paused)).isGreaterThan(25);
    assertThat(Blocks.of(SoundStream.of(sound), SETTINGS).typical().rms())
        .isGreaterThan(sound.rms());
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void aBeatSurvivesAndOneClassCanBeAskedFor() {
    Sound sound = Examples.periodicBursts(4, 33, 1);
    Statistics rhythm = Statistics.of(sound, SETTINGS, Set.of(Statistic.RHYTHM));
    assertThat(rhythm.classes()).containsExactly(Statistic.RHYTHM);
    assertThat(rhythm.beat().orElseThrow().seconds()).isCloseTo(0.25, within(0.005));
  }

  @Test
  void oneMixHoldsThroughoutWithOneNoteAndProgress() {
    Sound mono = rain(33, time -> 1);
    Sound stereo =
        Sound.of(new double[][] {mono.samples(), Vectors.scale(mono.samples(), -1)}, RATE);
    try (var host = new RecordingHost()) {
      Statistics mixed = Statistics.of(stereo, SETTINGS, Set.of(Statistic.POWER));
      assertThat(host.notes).singleElement().asString().contains("opposite phase");
      assertThat(host.progress).last().matches(state -> state.done() && state.fraction() == 1);
      assertThat(mixed).isEqualTo(Statistics.of(mono, SETTINGS, Set.of(Statistic.POWER)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 33})
  void aFileGivesTheTextureOfItsSound(double seconds, @TempDir Path folder) {
    Sound mono = rain(seconds, time -> 1);
    Path file = folder.resolve("field.wav");
    Sound.of(new double[][] {mono.samples(), mono.reversed().samples()}, RATE).save(file);
    Texture streamed = Texture.of(file, SETTINGS);
    assertThat(streamed).isEqualTo(Texture.of(Sound.load(file), SETTINGS));
    assertThat(streamed.name()).isEqualTo("field");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 33})
  void oneChannelOfAnExcerptIsDecodedTwice(double seconds, @TempDir Path folder) {
    Sound mono = rain(seconds + 3, time -> 1);
    Path file = folder.resolve("field.wav");
    Sound.of(new double[][] {mono.samples(), mono.reversed().samples()}, RATE).save(file);
    Texture loaded = Texture.of(Sound.load(file, 1.5, seconds).channel(1), SETTINGS);
    var passes = new ArrayList<Path>();
    Host before =
        Host.install(
            new Host() {
              @Override
              public void fileRead(Path path) {
                passes.add(path);
              }
            });
    try {
      var stream = SoundStream.open(file, "field", 1.5, seconds, List.of(1));
      assertThat(Texture.ofStream(stream, SETTINGS, unused -> {})).isEqualTo(loaded);
    } finally {
      Host.install(before);
    }
    assertThat(passes).hasSize(2);
  }

  @Test
  void theFirstPassGivesThePowerOfAnyStretchOfTheMix() {
    Sound left = rain(5.5, time -> time);
    Sound sound = Sound.of(new double[][] {left.samples(), left.reversed().samples()}, RATE);
    double[] stretch = Vectors.centre(sound.excerpt(2, 3.5).samples());
    double power = Vectors.dot(stretch, stretch) / stretch.length;
    assertThat(SoundStream.of(sound).power(2L * RATE, sound.length()))
        .isCloseTo(power, within(1e-9 * power));
  }

  @Test
  void longSilenceIsRefusedEvenWithAnOffset() {
    double[] offset = new double[33 * RATE];
    Arrays.fill(offset, 0.1);
    assertThatThrownBy(() -> Texture.of(Sound.of(offset, RATE), SETTINGS))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("is silent");
  }

  @Test
  void anInterruptEndsItAndItsProgress() {
    var blocks = Blocks.of(SoundStream.of(rain(33, time -> 1)), SETTINGS);
    try (var host = new RecordingHost()) {
      assertThatThrownBy(() -> blocks.forEach(block -> Thread.currentThread().interrupt()))
          .isInstanceOf(CancelledException.class);
      assertThat(host.progress).last().matches(state -> state.done() && state.fraction() < 1);
    } finally {
      Thread.interrupted();
    }
  }
}
