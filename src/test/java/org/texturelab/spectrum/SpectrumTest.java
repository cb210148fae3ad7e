package org.texturelab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class SpectrumTest {
  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void whiteNoiseSpreadsItsVarianceEvenlyUpToNyquist() {
    Spectrum spectrum = Spectrum.welch(Signals.noise(20, 8000, 1), 0.01);
    for (double hertz = 200; hertz < 4000; hertz += 100) {
      assertThat(spectrum.densityAt(hertz) / (0.01 / 4000)).isCloseTo(1, within(0.07));
    }
  }

  @Test
  void aSineKeepsItsPowerUnderTheHannWindow() {
    Spectrum spectrum = Spectrum.welch(Signals.sine(440, 1, 3, 8000).named("A"));
    assertThat(Vectors.sum(spectrum.density())).isCloseTo(0.5, within(1e-9));
    assertThat(spectrum.densityAt(440)).isCloseTo(0.5 / 1.5, within(1e-9)); // Hann is 1.5 bins wide
    assertThat(spectrum).hasToString("A: spectrum from 0 to 4000 Hz in steps of 1 Hz");
  }

  /** The tolerance and the factor of 1000 are regression bounds. */
  @Test
  void itsNoiseHasItsLevelAndItsPeak() {
    Spectrum spectrum = Spectrum.welch(Signals.sine(440, 1, 3, 8000), 0.1);
    Sound noise = spectrum.noise(2, 1);
    assertThat(noise.length()).isEqualTo(16_000);
    assertThat(noise.rms()).isCloseTo(Math.sqrt(0.5), within(0.01));
    Spectrum measured = Spectrum.welch(noise, 0.1);
    assertThat(measured.densityAt(440)).isGreaterThan(1000 * measured.densityAt(600));
    assertThat(noise).isEqualTo(spectrum.noise(2, 1)).isNotEqualTo(spectrum.noise(2, 2));
    assertThatThrownBy(() -> spectrum.noise(0, 1)).hasMessageContaining("duration");
  }

  @Test
  void agreesWithSciPyAtEveryPoint() {
    // scipy.signal.welch([3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5], fs=10, nperseg=4)
    Sound digits = Sound.of(new double[] {3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5}, 10);
    assertThat(Spectrum.welch(digits, 0.4).density())
        .containsExactly(new double[] {0.083333333, 1.229166667, 0.658333333}, within(1e-8));
  }

  @Test
  void aShortOrOddSoundStillReachesNyquist() {
    assertThat(Spectrum.welch(Sound.of(new double[5], 11_025)).frequencies())
        .containsExactly(0, 2756.25, 5512.5);
  }

  @Test
  void silenceHasFiniteDecibels() {
    assertThat(Spectrum.welch(Sound.of(new double[100], 100)).decibels()).containsOnly(-300);
  }

  @Test
  void ownDensitiesAreCopiedAndInterpolated() {
    double[] density = {1, 3, 0};
    Spectrum spectrum = Spectrum.of(density, 400);
    density[1] = 9;
    spectrum.density()[1] = 9;
    assertThat(spectrum.densityAt(50)).isEqualTo(2);
    assertThat(spectrum.named("other")).isEqualTo(spectrum);
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    assertThatThrownBy(() -> Spectrum.of(new double[] {1, -20}, 100))
        .hasMessageContaining("not decibels");
    assertThatThrownBy(() -> Spectrum.of(new double[1], 100)).hasMessageContaining("2 points");
    assertThatThrownBy(() -> Spectrum.welch(Sound.of(new double[1], 100)))
        .hasMessageContaining("2 samples");
    assertThatThrownBy(() -> Spectrum.welch(Signals.noise(1, 100, 1), 0.001))
        .hasMessageContaining("longer");
  }
}
