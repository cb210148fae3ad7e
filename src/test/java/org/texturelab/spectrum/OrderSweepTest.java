package org.texturelab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

class OrderSweepTest {
  private final Sound sixPoles =
      ArModel.ofReflectionCoefficients(new double[] {-0.5, 0.4, -0.3, 0.5, 0.2, 0.8}, 1e-4, 8000)
          .noise(7, 1)
          .named("six");

  @ParameterizedTest
  @EnumSource(ArMethod.class)
  void findsTheOrderOfAKnownProcess(ArMethod method) {
    OrderSweep sweep = OrderSweep.of(sixPoles, 1, 40, method);
    assertThat(sweep.recommended()).isEqualTo(6);
    assertThat(sweep.bicOrder()).isEqualTo(6);
    assertThat(sweep.aicOrder()).isGreaterThanOrEqualTo(6);
    assertThat(sweep.toString()).startsWith("six: AR orders 1 to 40, 6 recommended");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0.95", "2, 2, 0.9", "3, 7, 0.98"})
  void anEightPoleProcessGetsEightWhereverTheSweepEnds(long seed, int seconds, double radius) {
    double[] samples = new Random(seed).doubles(8000L * seconds, -1, 1).toArray();
    for (double cycles : new double[] {0.06, 0.18, 0.3, 0.42}) {
      for (int i = 2; i < samples.length; i++) {
        samples[i] +=
            radius
                * (2 * Math.cos(2 * Math.PI * cycles) * samples[i - 1] - radius * samples[i - 2]);
      }
    }
    for (int highest : new int[] {40, 200, 1000}) {
      OrderSweep sweep = OrderSweep.of(Sound.of(samples, 8000), 2, highest);
      assertThat(sweep.recommended()).isEqualTo(8);
      assertThat(sweep.levelledOff()).isTrue();
    }
  }

  /** x[n] = 0.8 x[n − delay] + noise: no order below the delay gains anything. */
  private static Sound echoing(int delay, int rate) {
    double[] samples = new Random(1).doubles(5L * rate, -1, 1).toArray();
    for (int i = delay; i < samples.length; i++) {
      samples[i] += 0.8 * samples[i - delay];
    }
    return Sound.of(samples, rate);
  }

  @Test
  void aPlateauIsNotTakenForTheEnd() {
    OrderSweep early = OrderSweep.of(echoing(450, 8000), 2, 400);
    assertThat(early.levelledOff()).isFalse();
    assertThat(early.toString()).contains("not levelled off: sweep further");
    OrderSweep whole = OrderSweep.of(echoing(450, 8000));
    assertThat(whole.levelledOff()).isTrue();
    assertThat(whole.recommended()).isEqualTo(450);
  }

  @Test
  void theDefaultSweepStopsAtTheLimitAndSaysSo() {
    OrderSweep sweep = OrderSweep.of(echoing(2100, 24_000));
    assertThat(sweep.orders()).endsWith(4000);
    assertThat(sweep.levelledOff()).isFalse();
    assertThat(sweep.toString()).contains("at its limit");
  }

  @Test
  void eachOrderScoresAsItsOwnFitWould() {
    OrderSweep sweep = OrderSweep.of(sixPoles, 3, 5);
    assertThat(sweep.orders()).containsExactly(3, 4, 5);
    ArModel model = ArModel.fit(sixPoles, 4);
    double[] gaps = model.spectrum().decibels();
    Vectors.addScaled(gaps, -1, Spectrum.welch(sixPoles).decibels());
    assertThat(sweep.errors()[1])
        .isCloseTo(Vectors.rms(Vectors.centre(Arrays.copyOfRange(gaps, 8, 3801))), within(1e-9));
    double fit = 56_000 * Math.log(model.variance());
    assertThat(sweep.aic()[1]).isCloseTo(fit + 8, within(1e-6));
    assertThat(sweep.bic()[1]).isCloseTo(fit + 4 * Math.log(56_000), within(1e-6));
  }

  /** 5 dB is a regression bound. */
  @Test
  void anEmptyTopOctaveDoesNotCount() {
    double[] lowHalf =
        Noise.shaped(56_000, 8000, hertz -> hertz < 2000 ? 1 : 0, new SeededRandom(1));
    assertThat(OrderSweep.of(Sound.of(lowHalf, 8000)).errorAt(400)).isLessThan(5);
  }

  @Test
  void levelDoesNotMatter() {
    assertThat(OrderSweep.of(sixPoles.gain(-300), 2, 10).errors())
        .containsExactly(OrderSweep.of(sixPoles, 2, 10).errors(), within(1e-9));
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    assertThatThrownBy(() -> OrderSweep.of(sixPoles, 10, 5))
        .hasMessageContaining("highest AR order");
    assertThatThrownBy(() -> OrderSweep.of(sixPoles.excerpt(0, 0.01)))
        .hasMessageContaining("six has 80");
    assertThatThrownBy(() -> OrderSweep.of(Sound.of(new double[8000], 8000)))
        .hasMessageContaining("silent");
    assertThatThrownBy(() -> OrderSweep.of(sixPoles, 2, 5).errorAt(6))
        .hasMessageContaining("from 2 to 5");
  }
}
