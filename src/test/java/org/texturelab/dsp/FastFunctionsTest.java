package org.texturelab.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FastFunctionsTest {
  @ParameterizedTest
  @ValueSource(doubles = {-0.95, -0.85, -0.5, 0.3})
  void powersAgreeWithStrictMath(double power) {
    var table = new PowerTable(power);
    var random = new SeededRandom(1);
    for (int i = 0; i < 10_000; i++) {
      double x = StrictMath.exp(random.uniform(-200, 200));
      assertThat(table.apply(x) / StrictMath.pow(x, power)).isCloseTo(1, within(1e-10));
    }
  }

  @Test
  void theExponentialAgreesWithStrictMathAndNeverOverflows() {
    for (double x = -690; x < 690; x += 0.37) {
      assertThat(Exponential.of(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-11));
    }
    assertThat(Exponential.of(1e9)).isFinite();
    assertThat(Exponential.of(-1e9)).isPositive();
  }

  @Test
  void ranksOrderNegativeValuesAndKeepTies() {
    assertThat(Ranks.ascending(new double[] {2, -1, 0, -3, 2, 0.5}))
        .containsExactly(3, 1, 2, 5, 0, 4);
  }
}
