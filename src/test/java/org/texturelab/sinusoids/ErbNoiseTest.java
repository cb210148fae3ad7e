package org.texturelab.sinusoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/** The expected levels are those put in, or closed forms. The tolerances are regression bounds. */
class ErbNoiseTest {
  private static final RenderOptions STANDARD = RenderOptions.standard();

  /** Pink noise with a broad resonance, and nothing above 7.5 kHz, which every rate here holds. */
  private static Sound coloured(int rate, double seconds) {
    DoubleUnaryOperator density =
        f -> (1 + 8 / (1 + (f - 2000) * (f - 2000) / 640_000)) / (f + 200) * (f < 7500 ? 1 : 0);
    double[] noise = Noise.shaped((int) (seconds * rate), rate, density, new SeededRandom(5));
    return Sound.of(Vectors.scale(noise, 0.1), rate);
  }

  /** From one transform of the whole sound, which shares nothing with the model's frames. */
  private static double[] bandLevels(Sound sound, double[] edges) {
    double[] half = Fft.spectrum(sound.samples());
    double[] levels = new double[edges.length - 1];
    for (int band = 0; band < levels.length; band++) {
      int from = 2 * (int) Math.ceil(edges[band] * sound.seconds());
      int to = 2 * (int) Math.ceil(edges[band + 1] * sound.seconds());
      double energy = Vectors.dot(half, from, half, from, to - from);
      levels[band] = Decibels.ofPower(2 * energy / sound.length() / sound.length());
    }
    return levels;
  }

  private static double level(Sound sound) {
    return Decibels.ofAmplitude(sound.rms());
  }

  @ParameterizedTest
  @CsvSource({
    "44100, 1024, 42, 44100, 1024",
    "44100, 2048, 42, 48000, 512",
    "44100,  512, 12, 16000, 2048",
    "16000,  401, 33, 44100, 1001",
    "48000, 1000, 24, 22050, 750",
    "22050,  512, 36, 96000, 4096"
  })
  void colouredNoiseKeepsItsLevelAndEachBands(
      int rate, int frame, int bands, int outRate, int outFrame) {
    Sound source = coloured(rate, 10);
    ErbNoise noise = ErbNoise.of(source, bands, frame);
    Sound result = noise.synthesize(STANDARD.sampleRate(outRate).frameSize(outFrame));
    assertThat(result.length()).isEqualTo(10 * outRate);
    assertThat(level(result)).isCloseTo(level(source), within(0.5));
    double[] edges = Arrays.stream(noise.edges()).filter(edge -> edge < 7500).toArray();
    assertThat(bandLevels(result, edges)).containsExactly(bandLevels(source, edges), within(1.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9, 1})
  void phaseCorrelationKeepsTheLevel(double correlation) {
    Sound source = coloured(16_000, 4);
    Sound result = ErbNoise.of(source).synthesize(STANDARD.phaseCorrelation(correlation));
    assertThat(level(result)).isCloseTo(level(source), within(0.25));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.8, 1})
  void samplesFourHopsApartCorrelateAsTheFourthPower(double correlation) {
    var options = STANDARD.frameSize(512).phaseCorrelation(correlation);
    double[] x = ErbNoise.of(coloured(16_000, 4), 4).synthesize(options).samples();
    double measured = Vectors.dot(x, 0, x, 512, x.length - 512) / Vectors.dot(x, x);
    // In between, the cross terms of overlapping frames add a little.
    assertThat(measured).isCloseTo(StrictMath.pow(correlation, 4), within(0.06));
  }

  @Test
  void aFramesBandsSumToItsMeanSquare() {
    double[] tone = new double[8000];
    Arrays.setAll(tone, i -> 0.5 * StrictMath.sin(2 * Math.PI * i / 16));
    for (int bands : new int[] {1, 12, 300}) {
      double[] frame = ErbNoise.of(Sound.of(tone, 16_000), bands).powers()[10];
      assertThat(frame).hasSize(bands);
      assertThat(Vectors.sum(frame)).isCloseTo(0.125, within(1e-6));
    }
  }

  @Test
  void aBurstMovesWithTheStretch() {
    double[] samples = new double[16_000];
    System.arraycopy(coloured(16_000, 0.2).samples(), 0, samples, 8000, 3200);
    Sound result = ErbNoise.of(Sound.of(samples, 16_000)).synthesize(STANDARD.stretch(2));
    assertThat(level(result.excerpt(1.05, 0.3))).isCloseTo(-20, within(1.0));
    assertThat(level(result.excerpt(0, 0.9))).isLessThan(-120);
    assertThat(level(result.excerpt(1.5, 0.5))).isLessThan(-120);
  }

  @Test
  void anOffsetDoesNotBecomeRumble() {
    double[] shifted = Arrays.stream(coloured(16_000, 1).samples()).map(x -> x + 0.5).toArray();
    assertThat(level(ErbNoise.of(Sound.of(shifted, 16_000)).synthesize()))
        .isCloseTo(-20, within(0.5));
  }

  @Test
  void theSeedChoosesTheNoise() {
    ErbNoise noise = ErbNoise.of(coloured(16_000, 0.2));
    assertThat(noise.synthesize(STANDARD.seed(2)).samples())
        .isEqualTo(noise.synthesize(STANDARD.seed(2)).samples())
        .isNotEqualTo(noise.synthesize(STANDARD.seed(3)).samples());
  }

  @Test
  void badValuesAreRefusedByName() {
    Sound sound = coloured(16_000, 7);
    assertThatThrownBy(() -> ErbNoise.of(sound, 0)).hasMessageContaining("number of bands");
    assertThatThrownBy(() -> ErbNoise.of(sound).spectrumAt(8)).hasMessageContaining("from 0 to 7");
    assertThatThrownBy(() -> STANDARD.stretch(Double.NaN)).hasMessageContaining("time stretch");
    assertThatThrownBy(() -> STANDARD.phaseCorrelation(2)).hasMessageContaining("correlation");
    assertThatThrownBy(() -> ErbNoise.of(sound).synthesize(STANDARD.stretch(100)))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("700 s");
  }
}
