package org.texturelab.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.texturelab.runtime.Workers;

class LbfgsTest {
  private static double[] minimize(
      Lbfgs.Objective objective, double[] start, int threads, int budget) {
    try (var workers = Workers.of(threads)) {
      var descent = new Lbfgs(objective, start, 8, workers);
      boolean moving = true;
      while (moving && descent.evaluations() < budget) {
        moving = descent.step();
      }
      return descent.position();
    }
  }

  private static double bowl(double[] x, double[] gradient) {
    double value = 0;
    for (int i = 0; i < x.length; i++) {
      double curvature = 1 + i % 1000;
      gradient[i] = 2 * curvature * (x[i] - 1);
      value += curvature * (x[i] - 1) * (x[i] - 1);
    }
    return value;
  }

  @Test
  void followsRosenbrocksValleyToItsEnd() {
    Lbfgs.Objective valley =
        (x, g) -> {
          double across = x[1] - x[0] * x[0];
          g[0] = -400 * across * x[0] - 2 * (1 - x[0]);
          g[1] = 200 * across;
          return 100 * across * across + (1 - x[0]) * (1 - x[0]);
        };
    assertThat(minimize(valley, new double[] {-1.2, 1}, 1, 200))
        .containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Test
  void solvesAnIllConditionedBowlAlikeOnAnyNumberOfThreads() {
    double[] alone = minimize(LbfgsTest::bowl, new double[10_000], 1, 250);
    assertThat(Arrays.stream(alone).map(x -> Math.abs(x - 1)).max().orElseThrow()).isLessThan(1e-4);
    assertThat(minimize(LbfgsTest::bowl, new double[10_000], 3, 250)).isEqualTo(alone);
  }
}
