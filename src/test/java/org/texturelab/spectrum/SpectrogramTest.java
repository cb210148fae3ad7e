package org.texturelab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class SpectrogramTest {
  @Test
  void aSineHasItsAmplitudeInItsBin() {
    var spectrogram = Spectrogram.of(Signals.sine(1000, 0.1, 1, 20_000), 0.05, 0.01);
    assertThat(spectrogram.frequencies()[50]).isEqualTo(1000);
    assertThat(spectrogram.decibels()[50][50]).isCloseTo(-20, within(1e-6));
    assertThat(spectrogram.decibels()[50][60]).isLessThan(-150);
  }

  @Test
  void aClickIsAtItsTime() {
    double[] samples = new double[20_000];
    samples[6000] = 1;
    var spectrogram = Spectrogram.of(Sound.of(samples, 20_000), 0.02, 0.005);
    double[][] power = spectrogram.power();
    int loudest =
        IntStream.range(0, power.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> power[i][10]))
            .orElseThrow();
    assertThat(spectrogram.times()[loudest]).isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aLongSoundIsAveragedWithoutLosingAClick() {
    double[] samples = new double[5_000_000];
    samples[3_333_333] = 1;
    var spectrogram = Spectrogram.of(Sound.of(samples, 20_000));
    int frames = samples.length / 128 + 1;
    int averaged = (int) Math.round((double) frames / spectrogram.times().length);
    double sum = Arrays.stream(spectrogram.power()).mapToDouble(frame -> frame[10]).sum();
    assertThat(averaged).isGreaterThan(1);
    // Squared Hann windows a quarter apart sum to 1.5.
    assertThat(sum * averaged).isCloseTo(1.5 * 16 / 512 / 512, withinPercentage(1e-6));
  }

  @Test
  void aWindowGivenInSamplesIsRefused() {
    assertThatThrownBy(() -> Spectrogram.of(Signals.noise(1, 20_000, 1), 1024))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("in seconds");
  }
}
