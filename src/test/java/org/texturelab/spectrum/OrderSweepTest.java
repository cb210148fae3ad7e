package org.texturelab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
