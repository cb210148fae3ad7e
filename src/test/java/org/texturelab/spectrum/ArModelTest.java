package org.texturelab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class ArModelTest {
  private static final int RATE = 8000;

  // One resonance at 1 kHz, with its poles at radius 0.95.
  private static final double A1 = -2 * 0.95 * Math.cos(2 * Math.PI * 1000 / RATE);
  private static final double A2 = 0.95 * 0.95;

  private final ArModel resonance =
      ArModel.ofReflectionCoefficients(new double[] {A1 / (1 + A2), A2}, 0.01, RATE);

  /**
   * From 160,000 samples, the coefficients have standard errors of up to 0.004 and the variance one
   * of 0.35%. The tolerances are about four and six of those.
   */
  @ParameterizedTest
  @EnumSource(ArMethod.class)
  void recoversAKnownFilter(ArMethod method) {
    double[] x = Signals.noise(20, RATE, 1).samples();
    for (int i = 2; i < x.length; i++) {
      x[i] -= A1 * x[i - 1] + A2 * x[i - 2];
    }
    ArModel model = ArModel.fit(Sound.of(x, RATE), 4, method);
    assertThat(model.coefficients()).containsExactly(new double[] {1, A1, A2, 0, 0}, within(0.015));
    assertThat(model.variance()).isCloseTo(0.01, within(2e-4));
  }

  /** The factor of 4 on the level is a regression bound. */
  @ParameterizedTest
  @EnumSource(ArMethod.class)
  void staysStableOnTonesAndBandLimitedSound(ArMethod method) {
    double[] level = new double[RATE];
    Arrays.fill(level, 0.5);
    double[] narrow = Noise.shaped(RATE, RATE, hertz -> hertz < 500 ? 1 : 0, new SeededRandom(1));
    double[] faded = Signals.sine(440, 1, 1, RATE).samples();
    double[] hann = Windows.hann(RATE);
    Arrays.setAll(faded, i -> faded[i] * hann[i] * hann[i]);
    for (Sound sound :
        List.of(
            Signals.sine(440, 1, 1, RATE),
            Sound.of(level, RATE),
            Sound.of(narrow, RATE),
            Sound.of(faded, RATE))) {
      ArModel model = ArModel.fit(sound, 200, method);
      assertThat(Vectors.peak(model.reflectionCoefficients())).isLessThan(1);
      assertThat(model.poles()).hasSize(200).allMatch(pole -> pole.radius() < 1);
      assertThat(model.variance()).isPositive();
      assertThat(Vectors.sum(model.spectrum().density())).isFinite().isPositive();
      assertThat(model.noise(1, 1).rms()).isLessThan(4 * sound.rms());
    }
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void burgFindsAToneInAFewCycles() {
    ArModel model = ArModel.fit(Signals.sine(1000, 1, 0.008, RATE), 2, ArMethod.BURG);
    assertThat(model.poles().get(1).hertz()).isCloseTo(1000, within(15.0));
    assertThat(model.poles().get(1).radius()).isGreaterThan(0.999);
  }

  /** The usual formula for a bandwidth neglects the other pole; 0.04 is a regression bound. */
  @Test
  void polesAreTheResonances() {
    assertThat(resonance.poles()).hasSize(2);
    Pole upper = resonance.poles().get(1);
    assertThat(upper.hertz()).isCloseTo(1000, within(1e-6));
    assertThat(upper.radius()).isCloseTo(0.95, within(1e-9));
    double halfPower =
        resonance.densityAt(1000 + upper.bandwidth() / 2) / resonance.densityAt(1000);
    assertThat(halfPower).isCloseTo(0.5, within(0.04));
  }

  @Test
  void theSpectrumHoldsTheSoundsPower() {
    Sound sound = resonance.noise(2, 1);
    double power = Vectors.sum(ArModel.fit(sound, 20).spectrum().density());
    assertThat(power / (sound.rms() * sound.rms())).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 401, 8000})
  void theSpectrumIsTheDensityOnAGrid(int rate) {
    ArModel model = ArModel.fit(Sound.of(resonance.noise(1, 1).samples(), rate), 50);
    double[] expected =
        Arrays.stream(model.spectrum().frequencies()).map(model::densityAt).toArray();
    assertThat(Signals.snr(expected, model.spectrum().density())).isGreaterThan(200);
  }

  /** About 1,600 segments give a standard error of 2.6%, and the tolerance is four of those. */
  @Test
  void noiseHasTheModelsSpectrumAndNotItsSquare() {
    Spectrum measured = Spectrum.welch(resonance.noise(40, 1), 0.05);
    for (double hertz : new double[] {200, 1000, 2000, 3800}) {
      assertThat(measured.densityAt(hertz) / resonance.densityAt(hertz)).isCloseTo(1, within(0.1));
    }
  }

  /** The RMS of 2,000 draws has a standard error of 1.6%, and the tolerance is four of those. */
  @Test
  void noiseIsAtFullLevelFromItsFirstSample() {
    ArModel sharp = ArModel.ofReflectionCoefficients(new double[] {-0.6, 0.9999}, 1, RATE);
    double[] first =
        IntStream.range(0, 2000)
            .mapToDouble(seed -> sharp.noise(0.001, seed).samples()[0])
            .toArray();
    assertThat(Vectors.rms(first) * Math.sqrt((1 - 0.36) * (1 - 0.9999 * 0.9999)))
        .isCloseTo(1, within(0.06));
    assertThat(sharp.noise(0.1, 1)).isEqualTo(sharp.noise(0.1, 1));
  }

  @Test
  void orderZeroIsWhiteNoise() {
    ArModel white = ArModel.fit(Signals.sine(100, 1, 1, RATE), 0);
    assertThat(white.poles()).isEmpty();
    assertThat(white.densityAt(123)).isCloseTo(0.5 / 4000, within(1e-12));
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    assertThatThrownBy(() -> ArModel.fit(Sound.of(new double[64], RATE), 200))
        .hasMessageContainingAll("more than 200 samples", "has 64");
    assertThatThrownBy(() -> ArModel.fit(Sound.of(new double[64], RATE), 2))
        .hasMessageContaining("silent");
    assertThatThrownBy(() -> ArModel.fit(Signals.noise(1, RATE, 1), -1))
        .hasMessageContaining("AR order");
    assertThatThrownBy(() -> ArModel.ofReflectionCoefficients(new double[] {1}, 1, RATE))
        .hasMessageContaining("stable");
    assertThatThrownBy(() -> resonance.densityAt(5000)).hasMessageContaining("4000");
    assertThatThrownBy(() -> resonance.noise(0, 1)).hasMessageContaining("duration");
  }
}
