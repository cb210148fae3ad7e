package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.Judge;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class TextureTest {
  private static final Sound SOURCE = Examples.rain(3, 1);
  private static final Texture RAIN = Texture.of(SOURCE);
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(1).maxEvaluations(8);

  static List<String> dense() {
    return Outside.DENSE;
  }

  /**
   * 30 dB in every class is where McDermott and Simoncelli stop. The rest are regression bounds.
   */
  @ParameterizedTest
  @MethodSource("dense")
  void theJudgeFindsTheSameTextureAndANewSound(String name, @TempDir Path folder) {
    if (!Set.of("rain", "stream", "wind").contains(name)) {
      Outside.onlyBeforeARelease();
    }
    Synthesis result = Texture.of(Sound.load(Outside.texture(name))).synthesize(5);
    result.sound().save(folder.resolve("new.wav"));
    JsonObject score = Judge.score(Outside.texture(name), folder.resolve("new.wav"));
    assertThat(score.get("worst_snr_db").getAsDouble()).isGreaterThanOrEqualTo(30);
    assertThat(score.get("mean_snr_db").getAsDouble()).isGreaterThanOrEqualTo(35);
    assertThat(score.get("spectrum_error_db").getAsDouble()).isLessThan(1.5);
    assertThat(score.get("copying").getAsDouble()).isLessThan(0.15);
    assertThat(score.get("envelope_copying").getAsDouble()).isLessThan(0.15);
    JsonObject judged = score.getAsJsonObject("snr_db");
    for (Statistic statistic : Statistic.ofThePapers()) {
      assertThat(result.convergence().snrs().get(statistic))
          .isCloseTo(judged.get(statistic.key()).getAsDouble(), within(1.0));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 1.00055, 2.14})
  void anyLengthComesOutExactlyAndAtTheSourcesLevel(double seconds) {
    Sound sound = RAIN.synthesize(SynthesisOptions.seconds(seconds).maxEvaluations(5)).sound();
    assertThat(sound.length()).isEqualTo(Math.round(seconds * 20_000));
    assertThat(sound.rms()).isCloseTo(SOURCE.rms(), withinPercentage(1));
  }

  /** The factor of 2 is a regression bound. */
  @Test
  void theSeamOfALoopIsAsPredictableAsAnyOtherSample() {
    Sound sound =
        Texture.of(Examples.wind(3, 1))
            .synthesize(SynthesisOptions.seconds(1.23455).maxEvaluations(8))
            .sound();
    double[] x = sound.samples();
    double[] a = ArModel.fit(sound, 16).coefficients();
    double[] errors = new double[x.length];
    Arrays.setAll(
        errors,
        t ->
            IntStream.range(0, a.length)
                .mapToDouble(k -> a[k] * x[Math.floorMod(t - k, x.length)])
                .sum());
    assertThat(Vectors.peak(Arrays.copyOf(errors, 16)))
        .isLessThan(2 * Vectors.peak(Arrays.copyOfRange(errors, 16, 200)));
  }

  @Test
  void theSeedAloneDecidesTheSamples() {
    Sound alone = RAIN.synthesize(BRIEF.threads(1)).sound();
    assertThat(RAIN.synthesize(BRIEF.threads(2)).sound()).isEqualTo(alone);
    assertThat(RAIN.synthesize(BRIEF.threads(4)).sound()).isEqualTo(alone);
    assertThat(RAIN.synthesize(BRIEF.seed(2)).sound()).isNotEqualTo(alone);
  }

  @Test
  void aSynthesisThatFallsShortSaysSo() {
    try (var host = new RecordingHost()) {
      var result =
          Texture.of(Examples.clock(3, 1))
              .synthesize(SynthesisOptions.seconds(0.05).maxEvaluations(2));
      assertThat(result.convergence().converged()).isFalse();
      assertThat(result.toString()).contains("Did not converge");
      assertThat(host.notes).anyMatch(note -> note.contains("Did not converge"));
    }
  }

  static Stream<Sound> degenerate() {
    double[] ticks = new double[40_000];
    for (int t = 100; t < ticks.length; t += 10_000) {
      ticks[t] = 1;
    }
    return Stream.of(
        Sound.of(ticks, 20_000), Signals.sine(440, 0.5, 2, 20_000), Signals.noise(2, 8000, 1));
  }

  /** The level and the 10 dB are regression bounds. */
  @ParameterizedTest
  @MethodSource("degenerate")
  void silenceBetweenTicksASteadyToneAndEmptyBandsStayFinite(Sound sound) {
    Texture texture = Texture.of(sound);
    for (Statistic statistic : texture.statistics().classes()) {
      assertThat(Arrays.stream(texture.statistics().values(statistic)).allMatch(Double::isFinite))
          .isTrue();
    }
    Synthesis result = texture.synthesize(SynthesisOptions.seconds(2).maxEvaluations(20));
    assertThat(result.sound().rms()).isCloseTo(sound.rms(), withinPercentage(5));
    assertThat(result.convergence().snrs().get(Statistic.POWER)).isGreaterThan(10);
  }

  @Test
  void exactlyOneSecondIsEnoughAtAnyRate() {
    Sound second = Signals.noise(1, 44_100, 1);
    assertThat(Texture.of(second, ModelSettings.standard().withSampleRate(44_100)).level())
        .isCloseTo(0.1, within(0.005));
  }

  @Test
  void silenceAndShortSoundsAreRefusedWithTheReason() {
    double[] offset = new double[30_000];
    Arrays.fill(offset, 0.3);
    for (double[] samples : List.of(new double[30_000], offset)) {
      assertThatThrownBy(() -> Texture.of(Sound.of(samples, 22_050).named("hush")))
          .isInstanceOf(TextureLabException.class)
          .hasMessageContaining("hush is silent");
    }
    assertThatThrownBy(() -> Texture.of(Signals.noise(0.05, 20_000, 1)))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("0.05 s")
        .hasMessageContaining("at least 1 s");
  }
}
