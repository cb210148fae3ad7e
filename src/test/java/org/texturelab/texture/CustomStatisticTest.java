package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.texturelab.notebook.Notebook.compare;
import static org.texturelab.notebook.Notebook.plot;
import static org.texturelab.notebook.Notebook.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class CustomStatisticTest {
  private static final CustomStatistic RISE =
      CustomStatistic.average("rise", 0.02, (before, now) -> Math.max(now - before, 0));
  private static final Sound FIRE = Examples.fire(2, 1);

  // Measured during class initialization, when no other thread can run the lambda.
  private static final Texture TEXTURE = Texture.of(FIRE, RISE);
  private static final SynthesisOptions BRIEF = SynthesisOptions.seconds(1).maxEvaluations(8);

  @TempDir Path folder;

  /** The mean product of the lowest band's envelope and each band's, with its gradient scaled. */
  private static CustomStatistic products(double scale) {
    return CustomStatistic.ofEnvelopes(
        "products",
        s -> Arrays.stream(s).mapToDouble(band -> Vectors.dot(band, s[0]) / band.length).toArray(),
        (s, weights) -> {
          double[][] gradient = new double[s.length][s[0].length];
          for (int band = 0; band < s.length; band++) {
            Vectors.addScaled(gradient[band], scale * weights[band] / s[0].length, s[0]);
            Vectors.addScaled(gradient[0], scale * weights[band] / s[0].length, s[band]);
          }
          return gradient;
        });
  }

  private static double[] byHand(Sound sound) {
    return Arrays.stream(
            Cochleagram.of(sound.gain(Decibels.ofAmplitude(0.01 / sound.rms()))).values())
        .mapToDouble(
            s ->
                IntStream.range(8, s.length)
                    .mapToDouble(t -> Math.max(s[t] - s[t - 8], 0))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  @Test
  void anAverageIsTheMeanOverTheCochleagram() {
    assertThat(Signals.snr(byHand(FIRE), RISE.of(FIRE))).isGreaterThan(80);
    assertThat(TEXTURE.statistics().values(RISE)).containsExactly(RISE.of(FIRE), within(1e-9));
  }

  @Test
  void aLongSoundIsMeasuredAtTheLevelOfTheWhole() {
    double[] samples = Signals.noise(34, 8000, 1).samples();
    Vectors.scale(samples, 0.1);
    Arrays.setAll(samples, t -> t < samples.length / 2 ? samples[t] : samples[t] / 100);
    var loud = CustomStatistic.average("loud", 0, (before, now) -> now > 0.08 ? 1 : 0);
    var settings = ModelSettings.standard().withSampleRate(8000).withBands(7);
    assertThat(loud.of(Sound.of(samples, 8000), settings)[5])
        .as("the loud half")
        .isCloseTo(0.5, within(0.03));
  }

  @Test
  void itIsImposedAndLeavingItOutGivesThePlainTexture() {
    Synthesis result = TEXTURE.synthesize(SynthesisOptions.seconds(2));
    assertThat(Signals.snr(RISE.of(FIRE), RISE.of(result.sound()))).isGreaterThan(25);
    assertThat(result.convergence().allSnrs().get(RISE)).isGreaterThan(25);
    assertThat(result.convergence().toString()).contains("; rise ");
    assertThat(table(result).stringColumn("statistic")).contains("rise");
    assertThat(plot(result).toSvg()).contains("rise");
    assertThat(TEXTURE.synthesize(BRIEF.without(RISE)).sound())
        .isEqualTo(Texture.of(FIRE).synthesize(BRIEF).sound());
    assertThat(TEXTURE.synthesize(BRIEF.threads(1)).sound())
        .isEqualTo(TEXTURE.synthesize(BRIEF.threads(3)).sound());
  }

  @Test
  void aThresholdAndAFullFormAreImposedBesideOurs() {
    var rising =
        CustomStatistic.average("rising", 0.02, (before, now) -> now > 1.3 * before ? 1 : 0);
    for (CustomStatistic own : List.of(rising, products(1))) {
      var options = SynthesisOptions.seconds(2);
      assertThat(Texture.of(FIRE, own).synthesize(options).convergence().allSnrs().get(own))
          .as(own.key())
          .isGreaterThan(25);
    }
  }

  @Test
  void aWrongGradientIsRefusedOnFirstUse() {
    assertThat(products(1).of(FIRE)).hasSize(32);
    assertThatThrownBy(() -> Texture.of(FIRE, products(1.05)))
        .hasMessageContainingAll("\"products\"", "wrong gradient");
  }

  @Test
  void itPlotsTabulatesAndBlends() {
    Texture rain = Texture.of(Examples.rain(2, 1), RISE);
    assertThat(table(rain, RISE).doubleColumn("value").asDoubleArray())
        .isEqualTo(rain.statistics().values(RISE));
    assertThat(table(rain).stringColumn("statistic")).contains("rise");
    assertThat(compare(RISE, rain, TEXTURE).title()).isEqualTo("rise");
    assertThat(rain.interpolate(TEXTURE, 0.25, Interpolation.LINEAR).statistics().values(RISE))
        .isEqualTo(
            Vectors.between(
                rain.statistics().values(RISE), TEXTURE.statistics().values(RISE), 0.25));
    assertThat(rain.statistics().snr(RISE, rain.interpolate(TEXTURE, 0.001).statistics()))
        .isGreaterThan(30);
    assertThat(rain.interpolate(Texture.of(FIRE), 0.5).statistics().custom()).isEmpty();
  }

  @Test
  void aFileKeepsTheValuesAndSaysHowToSupplyTheFunction() {
    Path file = folder.resolve("fire.json");
    TEXTURE.save(file);
    Texture bare = Texture.load(file);
    assertThat(bare).isEqualTo(TEXTURE);
    try (var host = new RecordingHost()) {
      assertThat(bare.synthesize(BRIEF).convergence().allSnrs()).doesNotContainKey(RISE);
      assertThat(host.notes.get(0)).contains("\"rise\"", "Texture.load(file, statistic)");
    }
    assertThat(Texture.load(file, RISE).synthesize(BRIEF).sound())
        .isEqualTo(TEXTURE.synthesize(BRIEF).sound());
    assertThatThrownBy(() -> Texture.load(file, products(1))).hasMessageContaining("no products");
  }

  @Test
  void faultsNameTheStatistic() {
    assertThatThrownBy(() -> CustomStatistic.average("odd", 0, (a, b) -> Double.NaN).of(FIRE))
        .hasMessageContainingAll("\"odd\"", "NaN");
    assertThatThrownBy(
            () -> CustomStatistic.average("odd", 0, (a, b) -> List.<Double>of().get(1)).of(FIRE))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContainingAll("\"odd\"", "threw");
    assertThatThrownBy(() -> Texture.of(FIRE, RISE, RISE)).hasMessageContaining("Two statistics");
    assertThatThrownBy(() -> CustomStatistic.average("skew", 0, Math::max))
        .hasMessageContaining("built-in");
    assertThatThrownBy(() -> TEXTURE.synthesize(BRIEF.method(SynthesisMethod.MCDERMOTT_SIMONCELLI)))
        .hasMessageContainingAll("\"rise\"", "joint");
  }

  @Test
  void aLogarithmSurvivesAnEnvelopeThatRingsBelowZero() {
    assertThat(
            CustomStatistic.average("log", 0, (a, now) -> StrictMath.log(now))
                .of(Examples.clock(2, 1)))
        .hasSize(32)
        .doesNotContain(Double.NaN);
  }

  @Test
  @Timeout(60)
  void aFunctionThatNeverReturnsCanBeInterrupted() {
    Thread caller = Thread.currentThread();
    var first = new AtomicBoolean(true);
    var release = new CompletableFuture<Double>();
    var stuck =
        CustomStatistic.average(
            "stuck",
            0,
            (a, b) -> {
              if (first.getAndSet(false)) {
                caller.interrupt();
              }
              return release.join(); // deaf to interrupts
            });
    try {
      assertThatThrownBy(() -> stuck.of(FIRE)).isInstanceOf(CancelledException.class);
    } finally {
      release.complete(0.0);
      Thread.interrupted();
    }
  }
}
