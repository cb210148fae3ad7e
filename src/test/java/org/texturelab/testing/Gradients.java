package org.texturelab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.texturelab.dsp.Lbfgs;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;

/** Checks a gradient against central differences. */
public final class Gradients {
  private Gradients() {}

  /** Along random directions whose steps are a millionth of the size of the point's values. */
  public static void check(Lbfgs.Objective objective, double[] point) {
    check(objective, point, 1e-6, 0, 0.2);
  }

  /**
   * For a function in single precision. Its rounding would drown a small random step, so these are
   * longer, and lean towards the gradient with a random weight on each value.
   */
  public static void checkSingle(Lbfgs.Objective objective, double[] point) {
    checkSingle(objective, point, 5e-4);
  }

  /** The same with a step of another size, relative to the point's values. */
  public static void checkSingle(Lbfgs.Objective objective, double[] point, double step) {
    check(objective, point, step, 1, 1);
  }

  private static void check(
      Lbfgs.Objective objective, double[] point, double size, double lean, double percent) {
    double[] gradient = new double[point.length];
    objective.evaluate(point, gradient);
    var random = new SeededRandom(7);
    for (int trial = 0; trial < 3; trial++) {
      double[] step = Vectors.scale(random.gaussians(point.length), size * Vectors.rms(point));
      double scale = lean / Vectors.rms(gradient);
      Arrays.setAll(step, i -> step[i] + Math.abs(step[i]) * scale * gradient[i]);
      double[] above = point.clone();
      double[] below = point.clone();
      Vectors.addScaled(above, 1, step);
      Vectors.addScaled(below, -1, step);
      double[] unused = new double[point.length];
      double difference =
          (objective.evaluate(above, unused) - objective.evaluate(below, unused)) / 2;
      assertThat(difference).isNotZero();
      assertThat(Vectors.dot(gradient, step)).isCloseTo(difference, withinPercentage(percent));
    }
  }
}
