package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class FillTest {

  private static final int RATE = 8000;
  private static final Sound NOISE = Signals.noise(4, RATE, 1).lowPass(500).atLevel(-25);

  @TempDir Path folder;

  private static Sound spoilt(Sound sound, Gap gap, double value) {
    double[] samples = sound.samples();
    Arrays.fill(
        samples, (int) (gap.start() * RATE), (int) ((gap.start() + gap.seconds()) * RATE), value);
    return Sound.of(samples, RATE);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.05", "1.5, 1", "0, 0.5", "3.5, 0.5"})
  void aGapGetsTheLevelAroundItWithoutAClickAndTheRestStays(double start, double seconds) {
    var gap = new Gap(start, seconds);
    Sound mended = Texture.fill(spoilt(NOISE, gap, 0.9), gap);
    assertThat(Decibels.ofAmplitude(mended.excerpt(start, seconds).rms()))
        .isCloseTo(-25, within(1.5));
    assertThat(mended.highPass(2000).excerpt(0.02, 3.96).peak()).isLessThan(0.02 * NOISE.rms());
    double[] changes = mended.minus(NOISE).samples();
    for (int t = 0; t < changes.length; t++) {
      if (t < (start - 0.05) * RATE || t > (start + seconds + 0.05) * RATE) {
        assertThat(changes[t]).isZero();
      }
    }
  }

  @Test
  void whatAGapHoldsDoesNotMatterAndGapsThatOverlapAreOne() {
    var gap = new Gap(1, 0.5);
    assertThat(Texture.fill(spoilt(NOISE, gap, 0), new Gap(1.25, 0.25), new Gap(1, 0.375)))
        .isEqualTo(Texture.fill(spoilt(NOISE, gap, 0.5), gap));
  }

  @Test
  void channelsInOppositePhaseStaySoAndASilentOneStaysSilent() {
    double[][] channels = {
      NOISE.samples(), Vectors.scale(NOISE.samples(), -1), new double[4 * RATE]
    };
    Sound mended = Texture.fill(Sound.of(channels, RATE), new Gap(1, 0.2));
    assertThat(mended.channel(0).minus(NOISE).peak()).isGreaterThan(0.01);
    assertThat(mended.channel(0).plus(mended.channel(1)).peak()).isLessThan(1e-9);
    assertThat(mended.channel(2).peak()).isLessThan(1e-9);
  }

  @Test
  void aGapOutsideTheSoundOrTooLittleSoundIsRefused() {
    assertThatThrownBy(() -> Texture.fill(NOISE, new Gap(3.8, 1)))
        .hasMessageContaining("lasts 4 s");
    assertThatThrownBy(() -> Texture.fill(NOISE, new Gap(0.3, 3.4)))
        .hasMessageContaining("needs 1 s");
    assertThatThrownBy(() -> new Gap(1, 0)).isInstanceOf(TextureLabException.class);
  }

  @ParameterizedTest
  @EnumSource(SampleFormat.class)
  void aFileIsSavedAgainAtItsOwnDepth(SampleFormat format) {
    Path original = folder.resolve("in.wav");
    NOISE.save(original, format);
    Sound.load(original).saveAtDepthOf(original, folder.resolve("out.wav"));
    assertThat(folder.resolve("out.wav")).hasSameBinaryContentAs(original);
  }
}
